package org.crossmul.engines.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlockingTest {
  @Test
  void cacheSizesAreReadAndTheRestAssumed(@TempDir Path folder) throws IOException {
    describe(folder.resolve("index0"), 1, "Data", "48K");
    describe(folder.resolve("index1"), 1, "Instruction", "64K");
    describe(folder.resolve("index2"), 2, "Unified", "unknown");
    describe(folder.resolve("index3"), 3, "Unified", "32M");

    assertThat(Caches.read(folder, Caches.MODEST))
        .isEqualTo(new Caches(48 << 10, Caches.MODEST.l2(), 32 << 20));
  }

  @Test
  void wideVectorsWithoutReportedCachesKeepTheirBlockOfBInL2(@TempDir Path empty) {
    Blocking blocking = Blocking.fitting(Caches.read(empty, Caches.WIDE), 2);

    assertThat((long) blocking.kc() * blocking.nc() * Double.BYTES).isLessThan(Caches.WIDE.l2());
  }

  private static void describe(Path cache, int level, String type, String size) throws IOException {
    Files.createDirectory(cache);
    Files.writeString(cache.resolve("level"), level + "\n");
    Files.writeString(cache.resolve("type"), type + "\n");
    Files.writeString(cache.resolve("size"), size + "\n");
  }

  @Test
  void aBlockOfBGoesToL2WhereThatIsLargeAndElseToAShareOfL3() {
    assertThat(Blocking.fitting(new Caches(48 << 10, 1 << 20, 32 << 20), 2))
        .isEqualTo(new Blocking(678, 1024, 64));
    assertThat(Blocking.fitting(new Caches(32 << 10, 1 << 20, 32 << 20), 2).nc()).isEqualTo(96);
    assertThat(Blocking.fitting(new Caches(32 << 10, 512 << 10, 32 << 20), 2).nc()).isEqualTo(512);
    assertThat(Blocking.fitting(new Caches(32 << 10, 512 << 10, 32 << 20), 16).nc()).isEqualTo(128);
  }

  @Test
  void theLargestPanelsTakeLessThan32Megabytes() {
    Panel a = new Panel();
    Panel b = new Panel();
    var largest = new Blocking(Blocking.MAX_MC, Kernels.MAX_DEPTH, Blocking.MAX_NC);
    a.shapeAsStrips(
        IntStream.rangeClosed(1, 2 * Blocking.MAX_MC).map(largest::rowsFor).max().orElseThrow());
    b.shapeAsSlivers(Kernels.MAX_DEPTH, largest.columnsAt(Kernels.MAX_DEPTH), Kernels.WIDEST_TILE);

    assertThat((a.data.length + b.data.length) * Double.BYTES).isLessThan(31_000_000);
  }

  @Test
  void theLargestFloatPanelsTakeLessThan32Megabytes() {
    FloatPanel a = new FloatPanel();
    FloatPanel b = new FloatPanel();
    a.shapeAsStrips(FloatBlocking.MAX_MC);
    b.shapeAsSlivers(FloatKernels.MAX_DEPTH, FloatBlocking.MAX_NC, FloatKernels.WIDEST_TILE);

    assertThat((a.data.length + b.data.length) * Float.BYTES).isLessThan(31_000_000);
  }

  @Test
  void fewRowsTimesAWideMatrixGetShallowPanels() {
    Blocking blocking = new Blocking(1200, 512, 96);

    assertThat(blocking.depthFor(8, 4096, 4096)).isEqualTo(128);
    assertThat(blocking.depthFor(256, 4096, 4096)).isEqualTo(512);
  }

  @Property(seed = "1", tries = 300)
  void evenPanelsAreNoMoreThanTheErrorBoundCounts(
      @ForAll @IntRange(min = 1) int k, @ForAll @IntRange(min = 1, max = 512) int kc) {
    int depth = new Blocking(1, kc, 1).depthFor(k);

    assertThat(depth).isBetween(1, kc);
    assertThat(Blocking.ceilDiv(k, depth)).isEqualTo(Blocking.ceilDiv(k, kc));
  }

  @Property(seed = "2", tries = 200)
  void theBandsOfAPartitionCoverEveryCellOnce(
      @ForAll @IntRange(min = 1, max = 300) int rows,
      @ForAll @IntRange(min = 1, max = 300) int cols,
      @ForAll @IntRange(min = 1, max = 100) int blockCols,
      @ForAll @IntRange(min = 1, max = 70) int threads) {
    WorkPartition partition = new WorkPartition(8);
    partition.cut(rows, cols, blockCols, threads);
    int[] visits = new int[rows * cols];
    for (int part = 0; part < partition.parts(); part++) {
      assertThat(partition.right(part) - partition.left(part)).isBetween(1, Math.max(8, blockCols));
      for (int i = partition.row(part, 0); i < partition.row(part, partition.bands(part)); i++) {
        for (int j = partition.left(part); j < partition.right(part); j++) {
          visits[i * cols + j]++;
        }
      }
    }

    assertThat(Arrays.stream(visits).allMatch(count -> count == 1)).isTrue();
  }

  @Test
  void aThreadThatEndsEarlyHelpsThePartFurthestBehind() {
    WorkPartition partition = new WorkPartition(8);
    partition.cut(240, 24, 8, 3);
    partition.reset();
    partition.claim(0);
    partition.claim(0);
    partition.claim(1);
    assertThat(partition.furthestBehind()).isEqualTo(-1);

    partition.claim(2);
    partition.claim(2);

    assertThat(partition.furthestBehind()).isEqualTo(1);
  }
}
