import { join } from 'node:path';
import type { Home } from '../pipeline/ports.js';
import { prepareDataFolder } from './data-folder.js';
import { Database } from './database.js';
import { FolderLake } from './lake.js';
import { DuckDbReviewStore } from './review-store.js';
import { DuckDbSetAside } from './set-aside.js';
import { DuckDbStateStore } from './state-store.js';

export interface LocalHome extends Home {
  folder: string;
  database: Database;
  lake: FolderLake;
}

/** The adapters of one data folder. */
export function openLocalHome(dataFolder: string): LocalHome {
  const folder = prepareDataFolder(dataFolder);
  const database = Database.of(folder);
  return {
    folder,
    database,
    store: new DuckDbReviewStore(database),
    state: new DuckDbStateStore(database),
    lake: new FolderLake(join(folder, 'lake'), database),
    setAside: new DuckDbSetAside(database),
  };
}
