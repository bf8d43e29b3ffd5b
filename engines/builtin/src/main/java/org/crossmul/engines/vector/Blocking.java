package org.crossmul.engines.vector;

import org.crossmul.engines.generation.AlsoFloat32;

/**
 * The block sizes of {@link BlockedGemm}: an mc×kc panel of A times a kc×nc block of B.
 *
 * @param mc rows of a panel, which stays in L3
 * @param kc the depth, at which a strip of A stays in L1
 * @param nc columns of a block, which stays in L2 or, where that is small, in a share of L3
 */
@AlsoFloat32
record Blocking(int mc, int kc, int nc) {
  /** A row of a panel mostly has at most this many cells. */
  private static final int USUAL_DEPTH = 4096 / Double.BYTES;

  /** Where the caches are large, it has this many, which halves the passes over C of doubles. */
  private static final int LARGE_DEPTH = 1024;

  /** With {@link #MAX_NC}, a call holds less than 32 MB. Deeper panels get fewer of each. */
  static final int MAX_MC = 4200;

  static final int MAX_NC = 2048;

  /** In a narrower block, a strip is used too briefly to be worth fetching with its rows of C. */
  private static final int NARROWEST = 96;

  /** A wider block gains nothing, and is the first thing that other work pushes out of L3. */
  private static final int WIDEST = 512;

  private static final int FEW_ROWS = 64;
  private static final int SHALLOW = 128;

  /** The block sizes for this machine. */
  static final Blocking FITTING =
      fitting(VectorSupport.CACHES, Runtime.getRuntime().availableProcessors());

  /** Returns the sizes that suit {@code caches}, where {@code processors} share L3. */
  static Blocking fitting(Caches caches, int processors) {
    boolean large = areLarge(caches);
    int kc =
        large
            ? LARGE_DEPTH
            : clamp(caches.l1() * 3 / 4 / (Kernels.ROWS * Double.BYTES), 64, USUAL_DEPTH);
    int rowBytes = kc * Double.BYTES;
    long inL2 = caches.l2() * (large ? 4 : 3) / 8 / rowBytes;
    long inL3 = caches.l3() / 4 / processors / rowBytes;
    int nc =
        large ? clamp(inL2, 0, WIDEST) : clamp(inL2 >= NARROWEST ? inL2 : inL3, NARROWEST, WIDEST);
    int mc = clamp(caches.l3() / 6 / rowBytes, 240, MAX_MC);
    return new Blocking(mc - mc % Kernels.ROWS, kc, nc - nc % Kernels.WIDEST_TILE);
  }

  /** Returns the most columns in a panel. Its rows lie that far apart, which has a cost. */
  static int deepest(Caches caches) {
    return areLarge(caches) ? LARGE_DEPTH : USUAL_DEPTH;
  }

  private static boolean areLarge(Caches caches) {
    return caches.l1() >= 48 << 10 && caches.l2() >= 1 << 20;
  }

  /** Returns the rows of each panel when m rows are cut evenly. */
  int rowsFor(int m) {
    return evenPiece(m, Math.min(mc, MAX_MC * USUAL_DEPTH / Kernels.MAX_DEPTH), Kernels.ROWS);
  }

  /** Returns the depth of each of the ⌈k/kc⌉ panels, in whole vectors where kc allows. */
  int depthFor(int k) {
    return depthUpTo(kc, k);
  }

  /**
   * Returns the depth where B is row-major. With few rows of A the time goes into reading B, so the
   * blocks are shallow and wide: memory is read in long runs, while the rows of C stay in L2.
   */
  int depthFor(int m, int k, int n) {
    if (m > FEW_ROWS || n < WIDEST) {
      return depthFor(k);
    }
    // More rows make a pass over C cost more, so their blocks are deeper if they can stay wide.
    boolean deeper = 2 * m > FEW_ROWS && columnsAt(2 * SHALLOW) >= 2 * WIDEST;
    return depthUpTo(Math.min(kc, deeper ? 2 * SHALLOW : SHALLOW), k);
  }

  private static int depthUpTo(int most, int k) {
    return evenPiece(k, most, Math.min(Kernels.LINE, Integer.lowestOneBit(most)));
  }

  /** Returns the width of a block this deep. A shallow one is wider, for longer runs through C. */
  int columnsAt(int depth) {
    return Math.min(MAX_NC, Math.min(nc * kc, MAX_NC * USUAL_DEPTH) / depth);
  }

  private static int clamp(long value, int min, int max) {
    return (int) Math.max(min, Math.min(max, value));
  }

  /** Returns the length of the fewest equal pieces, at most {@code most} long, in whole units. */
  private static int evenPiece(int length, int most, int unit) {
    if (length <= most) {
      return length;
    }
    int units = ceilDiv(length, unit);
    return unit * ceilDiv(units, ceilDiv(units, Math.max(1, most / unit)));
  }

  static int ceilDiv(int positive, int divisor) {
    return (positive - 1) / divisor + 1;
  }
}
