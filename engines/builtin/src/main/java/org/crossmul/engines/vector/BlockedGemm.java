package org.crossmul.engines.vector;

import org.crossmul.engines.fused.WeightedBlocks;
import org.crossmul.engines.generation.AlsoFloat32;
import org.crossmul.engines.parallel.WorkerPool;

/**
 * The five loops around the micro-kernel, as in BLIS. Compared with BLIS, A and B change roles,
 * because the kernel's vectors lie along the rows of C.
 *
 * <pre>
 * 5  for ic in steps of mc
 * 4    for pc in steps of kc         all threads pack an mc×kc panel of A, for L3
 * 3      for jc in steps of nc       each thread packs its own kc×nc block of B, for L2
 * 2        for ir in steps of mr     an mr×kc strip of the panel stays in L1
 * 1          for jr in steps of nr   mr×nr tile of C += strip · kc×nr sliver of the block
 * </pre>
 *
 * <p>A panel that would serve only a block or two is not worth its trip through L3. Then loop 2
 * packs each strip just before its use.
 *
 * <p>With its operands in L1, the micro-kernel runs at the processor's peak. Nothing is prefetched:
 * Java has no such instruction, and reading A or C early gains nothing.
 */
@AlsoFloat32
final class BlockedGemm {
  /** A is read in place if B has at most this many columns, or at most four slivers. */
  private static final int FEW_COLUMNS = 64;

  /** Or, where packing brings the unrolled kernel, at most this many slivers. */
  private static final int FEW_SLIVERS = 6;

  /** Beside a packed A, that kernel repays the packing of B from this many rows of A on. */
  private static final int ROWS_FOR_UNROLLED = 16;

  /** B is read in place if it spans at most this many cells, which stay in L1. */
  private static final int COMPACT = (32 << 10) / Double.BYTES;

  /** Or three times as many, if A has at most this many rows to repay the packing. */
  private static final int FEW_ROWS = 128;

  /** Or if it is used once and has at most this many rows, each a stream for the prefetcher. */
  private static final int FEW_STREAMS = 16;

  /** For at most this many blocks of B, a strip of A is packed just before each use, into L1. */
  private static final int FEW_BLOCKS = 2;

  private final Kernels kernels;
  private final Blocking blocking;
  private final KernelThreads threads;
  private final WorkPartition partition;
  private final Panel panel = new Panel();

  // A lambda that captured local variables would be allocated in every call. So the tasks are made
  // once, and the calling thread gives them the operands and the current panel in these fields.
  private final WorkerPool.Task packTask = this::packA;
  private final WorkerPool.Task multiplyTask = this::multiplyBands;
  private WeightedBlocks a = new WeightedBlocks();
  private WeightedBlocks b = new WeightedBlocks();
  private WeightedBlocks c = new WeightedBlocks();
  private boolean packsA;
  private boolean sharesPanel;
  private boolean packsB;
  private int ic;
  private int mc;
  private int pc;
  private int kc;

  BlockedGemm(Kernels kernels, Blocking blocking, KernelThreads threads) {
    this.kernels = kernels;
    this.blocking = blocking;
    this.threads = threads;
    this.partition = new WorkPartition(kernels.cols);
  }

  /**
   * As {@link org.crossmul.engines.fused.FusedMultiplier#multiply}, in panels of depth maxKc. Those
   * before {@code firstPc} have been added already.
   */
  void multiply(WeightedBlocks a, WeightedBlocks b, WeightedBlocks c, int firstPc, int maxKc) {
    this.a = a;
    this.b = b;
    this.c = c;
    packsA = packsA(a, b, kernels);
    packsB = packsB(a, b, kernels);
    int m = c.rows();
    int k = a.cols();
    int n = c.cols();
    sharesPanel = packsA && !(a.isPlain() && n <= FEW_BLOCKS * blocking.columnsAt(maxKc));
    int maxMc = sharesPanel ? blocking.rowsFor(m) : m;

    if (sharesPanel) {
      panel.shapeAsStrips(maxMc);
    }
    threads.chooseFor(maxMc, maxKc, n);

    // Loop 5: mc rows of A and C.
    for (int ic = 0, mc; ic < m; ic += mc) {
      mc = Math.min(maxMc, m - ic);
      partition.cut(mc, n, blocking.columnsAt(maxKc), threads.count());
      // Loop 4: kc columns of A and rows of B.
      for (int pc = firstPc, kc; pc < k; pc += kc) {
        kc = Math.min(maxKc, k - pc);
        multiplyPanel(ic, mc, pc, kc);
      }
    }
  }

  private void multiplyPanel(int ic, int mc, int pc, int kc) {
    this.ic = ic;
    this.mc = mc;
    this.pc = pc;
    this.kc = kc;
    if (sharesPanel) {
      threads.run(threads.count(), packTask);
    }
    // Loop 3: nc columns of B and C, one part of the partition at a time.
    if (threads.count() > 1) {
      partition.reset();
      threads.run(partition.parts(), multiplyTask);
      return;
    }
    ThreadScratch scratch = threads.scratch(0);
    for (int part = 0; part < partition.parts(); part++) {
      int jc = partition.left(part);
      int nc = partition.right(part) - jc;
      startBlock(scratch, jc, nc);
      multiplyBlock(scratch, jc, nc, 0, mc);
    }
    scratch.forgetOperands();
  }

  /** Loop 3's body on several threads: one part, band by band, then any part that is behind. */
  private void multiplyBands(int firstPart, int worker) {
    ThreadScratch scratch = threads.scratch(worker);
    for (int part = firstPart; part >= 0; part = partition.furthestBehind()) {
      int jc = partition.left(part);
      int nc = partition.right(part) - jc;
      int band = partition.claim(part);
      if (band < partition.bands(part)) {
        startBlock(scratch, jc, nc);
      }
      for (; band < partition.bands(part); band = partition.claim(part)) {
        multiplyBlock(scratch, jc, nc, partition.row(part, band), partition.row(part, band + 1));
      }
    }
    scratch.forgetOperands();
  }

  /** Multiplies the panel's rows from {@code top} up to {@code bottom} by the block of B. */
  private void multiplyBlock(ThreadScratch scratch, int jc, int nc, int top, int bottom) {
    Kernels.Family family = packsA && packsB ? kernels.packed : kernels.inPlace;
    Cursor strip = scratch.strip;
    Cursor sliver = scratch.sliver;
    // Loop 2: mr rows of A and C.
    for (int ir = top, mr; ir < bottom; ir += mr) {
      mr = Kernels.stripHeight(bottom - ir);
      strip.rows = mr;
      strip.at = startStrip(scratch, ir, mr);
      int rowStart = (ic + ir) * c.rowStride();
      // Loop 1: nr columns of B and C.
      for (int jr = 0, nr; jr < nc; jr += nr) {
        TileKernel kernel = family.covering(mr, nc - jr);
        nr = Math.min(kernel.cols, nc - jr);
        sliver.cols = Math.max(nr, kernel.fewestCols);
        // Read in place, a narrow last sliver starts early instead of running past the end of B.
        int early = packsB ? 0 : sliver.cols - nr;
        sliver.at = packsB ? scratch.block.index(0, jr) : b.index(0, pc, jc + jr - early);
        if (mr == kernel.rows && nr == sliver.cols && c.colStride() == 1) {
          kernel.multiply(strip, sliver, kc, scratch.targets, rowStart + jc + jr);
        } else {
          kernel.multiply(strip, sliver, kc, scratch.edgeTarget, 0);
          scratch.addEdgeTile(mr, early, nr, rowStart + (jc + jr) * c.colStride(), c.colStride());
        }
      }
    }
  }

  /** Packs the strip of A if that is still to do, and returns the index of its first cell. */
  private int startStrip(ThreadScratch scratch, int ir, int mr) {
    if (sharesPanel) {
      return panel.index(ir, 0);
    }
    if (!packsA) {
      return a.index(0, ic + ir, pc);
    }
    scratch.packer.pack(a, ic + ir, pc, mr, kc, scratch.ownStrip, 0);
    scratch.ownStrip.padStrips(0, mr, kc);
    return scratch.ownStrip.index(0, 0);
  }

  /** An operand is packed, unless the kernel can read it in place and that is faster. */
  static boolean packsA(WeightedBlocks a, WeightedBlocks b, Kernels kernels) {
    int few =
        kernels.unrolls ? FEW_SLIVERS * kernels.cols : Math.max(FEW_COLUMNS, 4 * kernels.cols);
    return !a.isPlain() || b.cols() > few;
  }

  static boolean packsB(WeightedBlocks a, WeightedBlocks b, Kernels kernels) {
    boolean compact = (long) b.rows() * b.rowStride() <= (a.rows() <= FEW_ROWS ? 3L : 1L) * COMPACT;
    boolean streamed = a.rows() <= Kernels.ROWS && b.rows() <= FEW_STREAMS;
    boolean unrolled = kernels.unrolls && a.rows() >= ROWS_FOR_UNROLLED && packsA(a, b, kernels);
    return !b.isPlain() || b.cols() < kernels.lanes || unrolled || !(compact || streamed);
  }

  /** Packs one thread's share of the panel's rows. */
  private void packA(int part, int worker) {
    int top = threads.firstRow(part, mc);
    int bottom = threads.firstRow(part + 1, mc);
    threads.scratch(worker).packer.pack(a, ic + top, pc, bottom - top, kc, panel, top);
    panel.padStrips(top, bottom, kc);
  }

  /** Packs the block of B if needed, and points the thread's cursors at the operands. */
  private void startBlock(ThreadScratch scratch, int jc, int nc) {
    Panel block = scratch.block;
    if (packsB) {
      block.shapeAsSlivers(kc, nc, kernels.cols);
      scratch.packer.pack(b, pc, jc, kc, nc, block, 0);
      block.padSlivers(kc, nc);
    }
    scratch.sliver.over(packsB ? block.data : b.data(), 0, packsB ? block.pitch : b.rowStride());
    Panel strips = sharesPanel ? panel : scratch.ownStrip;
    scratch.strip.over(packsA ? strips.data : a.data(), 0, packsA ? strips.pitch : a.rowStride());
    scratch.targets.setTo(c, pc == 0);
  }
}
