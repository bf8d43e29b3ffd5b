package org.crossmul.testkit.specimens;

import static org.crossmul.testkit.Diagnosis.EXCEPTION;
import static org.crossmul.testkit.Diagnosis.LAYOUT;
import static org.crossmul.testkit.Diagnosis.SCALARS;
import static org.crossmul.testkit.Diagnosis.WRONG_RESULT;
import static org.crossmul.testkit.specimens.Body.when;
import static org.crossmul.testkit.specimens.Fault.Kind.EDGE_TILE;
import static org.crossmul.testkit.specimens.Fault.Kind.INDEX_OVERFLOW;
import static org.crossmul.testkit.specimens.Fault.Kind.KERNEL_FOR_ONE_SHAPE;
import static org.crossmul.testkit.specimens.Fault.Kind.SIZE_THRESHOLD;
import static org.crossmul.testkit.specimens.Fault.Kind.TRANSPOSE;
import static org.crossmul.testkit.specimens.Fault.Kind.VIEW_IGNORED;
import static org.crossmul.testkit.specimens.Gemm.isTransposed;

import java.util.List;
import org.crossmul.testkit.Diagnosis;

/** Faults that hide at a shape or a layout. */
public final class ShapeFaults {
  private ShapeFaults() {}

  public static List<Fault> all() {
    return List.of(
        EDGE_TILE.of(
            "5x2x3 alone is wrong",
            "small-shapes",
            WRONG_RESULT,
            when(g -> g.m() == 5 && g.k() == 2 && g.n() == 3, Gemm::dropLastTerm)),
        EDGE_TILE.of(
            "the last column of a 48-wide tile, after a whole tile, with B transposed",
            "tile-edges",
            LAYOUT,
            when(g -> g.n() > 48 && g.n() % 48 == 47 && isTransposed(g.b()), Gemm::dropLastTerm)),
        EDGE_TILE.of(
            "one corner of a 14x32 tile",
            "tile-edges",
            WRONG_RESULT,
            when(g -> g.m() > 28 && g.m() % 14 == 9 && g.n() % 32 == 27, Gemm::dropLastTerm)),
        EDGE_TILE.of(
            "a last k-panel of one term is lost",
            "tile-edges",
            WRONG_RESULT,
            when(g -> g.k() > 1 && g.k() % 384 == 1, g -> g.panel(0, g.k() - 1).multiply())),
        SIZE_THRESHOLD.of(
            "rows past 65535 are not computed",
            "long-dimension",
            WRONG_RESULT,
            g -> g.rows(0, Math.min(g.m(), 65_535)).multiply()),
        SIZE_THRESHOLD.of(
            "past 2^24 terms, with A transposed and beta not 0",
            "large",
            SCALARS,
            when(
                g -> g.terms() > 1 << 24 && isTransposed(g.a()) && g.beta() != 0,
                Gemm::dropLastTerm)),
        SIZE_THRESHOLD.of(
            "past a million cells of C, with C transposed",
            "panels",
            LAYOUT,
            when(g -> g.m() * g.n() > 1_000_000 && isTransposed(g.c()), Gemm::dropLastTerm)),
        SIZE_THRESHOLD.of(
            "a packing buffer too small for k past 4096",
            "long-dimension",
            EXCEPTION,
            g -> {
              View.zeros(g.type(), 1, 4096).wrap(0, 1, g.k(), 1, 1).scale(0);
              g.multiply();
            }),
        SIZE_THRESHOLD.of(
            "one term in the middle of 100000 is lost, if alpha is not 1 or -1",
            "long-dimension",
            Diagnosis.SCALARS,
            when(
                g -> g.k() >= 100_000 && Math.abs(g.alpha()) != 1,
                g -> {
                  g.panel(0, 54_321).multiply();
                  g.panel(54_322, g.k()).withBeta(1).multiply();
                })),
        KERNEL_FOR_ONE_SHAPE.of(
            "a rank-5 update of a large C",
            "panels",
            WRONG_RESULT,
            when(g -> g.k() == 5 && g.m() > 600 && g.n() > 600, Gemm::dropLastTerm)),
        KERNEL_FOR_ONE_SHAPE.of(
            "a long matrix times a strided vector",
            "mixed",
            LAYOUT,
            when(g -> g.n() == 1 && g.m() > 100 && g.b().rowStride() > 1, Gemm::dropLastTerm)),
        VIEW_IGNORED.of(
            "the offset of a contiguous B is ignored",
            "layouts",
            LAYOUT,
            when(
                g -> g.b().colStride() == 1 && g.b().rowStride() == g.n(),
                g -> g.withB(g.b().wrap(0, g.k(), g.n(), g.n(), 1)).multiply())),
        VIEW_IGNORED.of(
            "one stride of A is taken to be 1",
            "layouts",
            LAYOUT,
            when(
                g -> g.a().colStride() > 1 && g.a().rowStride() > g.a().colStride(),
                g -> g.withA(restrided(g.a(), g.a().rowStride(), 1)).multiply())),
        VIEW_IGNORED.of(
            "a stride of B is kept in 16 bits",
            "layouts",
            LAYOUT,
            when(
                g -> g.b().rowStride() > 0x10000,
                g ->
                    g.withB(restrided(g.b(), g.b().rowStride() & 0xFFFF, g.b().colStride()))
                        .multiply())),
        TRANSPOSE.of(
            "a square transposed A is read as if it were not",
            "small-shapes",
            LAYOUT,
            when(
                g -> g.m() == g.k() && isTransposed(g.a()),
                g -> g.withA(g.a().transpose()).multiply())),
        TRANSPOSE.of(
            "all three transposed, past 128 in every dimension",
            "large",
            LAYOUT,
            when(
                g ->
                    Math.min(g.m(), Math.min(g.k(), g.n())) > 128
                        && isTransposed(g.a())
                        && isTransposed(g.b())
                        && isTransposed(g.c()),
                Gemm::dropLastTerm)),
        INDEX_OVERFLOW.of(
            "a count of terms in an int says that there is nothing to do",
            "index-overflow",
            WRONG_RESULT,
            when(g -> g.m() * g.k() * g.n() <= 0, g -> g.c().scale(g.beta()))),
        INDEX_OVERFLOW.of(
            "rows are shared out by m*m, which overflows",
            "long-dimension",
            WRONG_RESULT,
            when(g -> g.m() * g.m() / g.m() != g.m(), Gemm::dropLastTerm)));
  }

  private static View restrided(View x, int rowStride, int colStride) {
    return x.wrap(x.offset(), x.rows(), x.cols(), rowStride, colStride);
  }
}
