package org.crossmul.testkit.specimens;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineOption;
import org.crossmul.api.EngineSettings;
import org.crossmul.testkit.internal.cases.ProductShape;

/** An engine that takes only some shapes, and notes every shape that it is called on. */
public final class Restricted extends Body.Specimen {
  private final Body.Specimen inner;
  private final Predicate<ProductShape> takes;
  private final Set<ProductShape> met;

  private Restricted(Body.Specimen inner, Predicate<ProductShape> takes, Set<ProductShape> met) {
    super(
        g -> {
          met.add(new ProductShape(g.m(), g.k(), g.n()));
          inner.body().run(g);
        },
        inner.errorModel());
    this.inner = inner;
    this.takes = takes;
    this.met = met;
  }

  /** Restricts a specimen of either type; {@code met} must be thread-safe. */
  public static AnyEngine of(
      AnyEngine engine, Predicate<ProductShape> takes, Set<ProductShape> met) {
    var specimen =
        engine instanceof FloatSpecimen floats ? floats.specimen() : (Body.Specimen) engine;
    return new Restricted(specimen, takes, met).in(engine.numberType());
  }

  public static boolean isSquare(ProductShape shape) {
    return shape.shortest() == shape.longest();
  }

  public static Predicate<ProductShape> multiplesOf(int step) {
    return shape -> shape.m() % step == 0 && shape.k() % step == 0 && shape.n() % step == 0;
  }

  @Override
  public boolean supports(int m, int k, int n) {
    return takes.test(new ProductShape(m, k, n));
  }

  @Override
  public List<EngineOption> options() {
    return inner.options();
  }

  @Override
  public Restricted configure(EngineSettings settings) {
    return new Restricted(inner.configure(settings), takes, met);
  }
}
