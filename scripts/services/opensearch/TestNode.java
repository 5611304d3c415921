import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.opensearch.common.settings.Settings;
import org.opensearch.http.HttpServerTransport;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.transport.Netty4Plugin;

/** One OpenSearch node on a free loopback port, which it prints. It lives until its standard input closes. */
public class TestNode extends Node {
  private TestNode(Settings settings) {
    super(
        InternalSettingsPreparer.prepareEnvironment(settings, Map.of(), null, () -> "test"),
        List.of(Netty4Plugin.class),
        true);
  }

  public static void main(String[] arguments) throws Exception {
    Settings settings = Settings.builder()
        .put("path.home", Path.of(arguments[0]).toAbsolutePath().toString())
        .put("discovery.type", "single-node")
        .put("network.host", "127.0.0.1")
        .put("http.port", 0)
        .put("transport.port", 0)
        .put("http.type", "netty4")
        .put("transport.type", "netty4")
        // The limit of the smallest domains in AWS.
        .put("http.max_content_length", "10mb")
        // A developer's nearly full disk would otherwise turn the indexes read-only.
        .put("cluster.routing.allocation.disk.threshold_enabled", false)
        // With so small a heap this breaker trips on garbage that has yet to be collected.
        .put("indices.breaker.total.use_real_memory", false)
        .build();
    Node node = new TestNode(settings).start();
    int port = node.injector().getInstance(HttpServerTransport.class).boundAddress().publishAddress().getPort();
    System.out.println("listening on " + port);
    System.in.readAllBytes();
    Runtime.getRuntime().halt(0);
  }
}
