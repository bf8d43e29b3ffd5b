import java.util.List;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/** An engine whose every call takes a known time, to check the harness's clock against. */
public final class KnownTime implements MultiplicationEngine {
  private final MultiplicationEngine inner = Engines.load("naive");
  private final long nanos;

  public KnownTime() {
    this(1000);
  }

  private KnownTime(int micros) {
    nanos = 1000L * micros;
  }

  @Override
  public String id() {
    return "known";
  }

  @Override
  public List<EngineOption> options() {
    return List.of(EngineOption.optional("micros", "1000", "the time of one call"));
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return new KnownTime(settings.integer("micros", 1, Integer.MAX_VALUE).orElseThrow());
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    long start = System.nanoTime();
    inner.multiply(alpha, a, b, beta, c);
    while (System.nanoTime() - start < nanos) {
      Thread.onSpinWait();
    }
  }
}
