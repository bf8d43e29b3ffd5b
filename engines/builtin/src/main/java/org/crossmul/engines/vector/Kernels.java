package org.crossmul.engines.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.crossmul.engines.fused.RowAdder;
import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.vector.TileKernel.Shape;

/** The vector code for one width. All engines share it, so that it is compiled only once. */
@AlsoFloat32
final class Kernels {
  /** The vector widths that have kernels, in bits. */
  static final List<Integer> WIDTHS = List.of(128, 256, 512);

  /** The rows of a whole tile: mr. */
  static final int ROWS = 6;

  /** The rows of a short tile. Any even number from 4 up is a sum of fours and sixes. */
  static final int FEWER_ROWS = 4;

  /** The most columns in a tile: four vectors of 512 bits. */
  static final int WIDEST_TILE = 4 * 512 / Double.SIZE;

  /** The cells in a cache line. */
  static final int LINE = 64 / Double.BYTES;

  /** The most columns in a packed strip of A. */
  static final int MAX_DEPTH = Blocking.deepest(VectorSupport.CACHES);

  /**
   * The distance between the rows of a packed strip. The extra line spreads them over the sets of
   * L1.
   */
  static final int A_PITCH = MAX_DEPTH + LINE;

  /** −0, which changes no sum that it is added to: +0 would change a sum of −0. */
  static final double NEUTRAL = -0f;

  private static final List<String> X86 = List.of("amd64", "x86_64");

  /** Filled once for each width, and never changed. */
  private static final Map<Integer, Kernels> LOADED = new ConcurrentHashMap<>();

  final int bits;
  final int lanes;

  /** The columns of a whole tile: nr. */
  final int cols;

  /** Whether packed operands have {@link SimdUnrolledKernel}, which makes packing pay sooner. */
  final boolean unrolls;

  final VectorOps ops;
  final RowCopier stripCopier;
  final RowCopier sliverCopier;

  /** At most eight lanes wide, which is the most that {@link VectorOps#transpose} takes. */
  final VectorOps transposer;

  final int transposerLanes;
  final RowAdder adder;

  /** At most four lanes wide, so that it takes rows of four. */
  final SmallKernel small;

  final int smallLanes;

  /** For packed operands, which take the fewest instructions to address. */
  final Family packed;

  /** For when A or B is read in place. */
  final Family inPlace;

  final KernelWarmUp warmUp;

  private Kernels(int bits) {
    this.bits = bits;
    lanes = bits / Double.SIZE;
    cols = columnsPerTile(bits);
    unrolls = cols == 2 * lanes && X86.contains(System.getProperty("os.arch"));
    ops = Templates.instantiate("SimdVectorOps", bits, VectorOps.class);
    stripCopier = copier(A_PITCH);
    sliverCopier = copier(cols);
    transposerLanes = Math.min(lanes, 8);
    transposer =
        transposerLanes == lanes
            ? ops
            : Templates.instantiate(
                "SimdVectorOps", transposerLanes * Double.SIZE, VectorOps.class);
    adder = Templates.instantiate("SimdAdder", bits, RowAdder.class);
    smallLanes = Math.min(lanes, 4);
    small = Templates.instantiate("SimdSmallKernel", smallLanes * Double.SIZE, SmallKernel.class);
    packed = new Family(true);
    inPlace = new Family(false);
    warmUp = new KernelWarmUp(this);
  }

  private RowCopier copier(int pitch) {
    var layout = new RowCopier.Layout(bits, pitch);
    return Templates.instantiate("SimdRowCopier", layout, RowCopier.class);
  }

  /** Returns the kernels for one of {@link #WIDTHS}. Vectors must be available. */
  static Kernels of(int bits) {
    return LOADED.computeIfAbsent(bits, Kernels::new);
  }

  /**
   * A tile v vectors wide takes 6v registers for the sums, v for B and 2 for A: all 16 of SSE and
   * AVX2 with v = 2, and 30 of the 32 of AVX-512 and NEON with v = 4.
   */
  static int columnsPerTile(int bits) {
    int vectors =
        switch (bits) {
          case 512 -> 4;
          case 256 -> 2;
          default -> "aarch64".equals(System.getProperty("os.arch")) ? 4 : 2;
        };
    return vectors * bits / Double.SIZE;
  }

  /** The last seven or eight rows make two short strips: less work than a whole and a short. */
  static int stripHeight(int remaining) {
    boolean twoShort = remaining > ROWS && remaining <= 2 * FEWER_ROWS;
    return twoShort ? FEWER_ROWS : Math.min(ROWS, remaining);
  }

  /**
   * A whole tile and the smaller ones for the edges. There is none for the corner: it would run too
   * seldom to be compiled.
   */
  final class Family {
    private static final String GENERAL = "SimdTileKernel";
    private static final String UNROLLED = "SimdUnrolledKernel";

    private final TileKernel whole;
    private final TileKernel shorter;

    /** For the right edge, by the number of vectors less one. */
    private final TileKernel[] narrower = new TileKernel[cols / lanes];

    private Family(boolean packed) {
      int vectors = cols / lanes;
      whole =
          load(
              packed && unrolls ? UNROLLED : GENERAL,
              new Shape(bits, ROWS, vectors, packed, false));
      shorter = load(GENERAL, new Shape(bits, FEWER_ROWS, vectors, packed, false));
      Arrays.setAll(narrower, v -> load(GENERAL, new Shape(bits, ROWS, v + 1, packed, v > 0)));
    }

    private static TileKernel load(String template, Shape shape) {
      return Templates.instantiate(template, shape, TileKernel.class);
    }

    /** Returns the widest kernel for {@code rows} that has no vector wholly past {@code width}. */
    TileKernel covering(int rows, int width) {
      if (width >= cols) {
        return rows > FEWER_ROWS ? whole : shorter;
      }
      return narrower[(width - 1) >> Integer.numberOfTrailingZeros(lanes)];
    }
  }
}
