package aks.ring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How the tuned engine lays out one ring. Any scheme gives the same results.
 *
 * @param limbs exact in both layouts, which have the same length
 * @param single the layout of one power alone
 * @param batch the layout of the bulk of the work
 * @param nanos the modelled time of one squaring of each power of a share
 */
record Scheme(int limbs, Layout single, Layout batch, double nanos, double bytes) {
  private static final int SHORTEST_SIDE = 4;
  private static final int MOST_THREES = 81;

  /** Longer rows save no more calls than they cost in cache. */
  private static final int MOST_LANES = 513;

  /** Returns the quickest scheme that fits the share, or else the smallest, if any is exact. */
  static Optional<Scheme> choose(double bits, long r, RingEngine.Share share) {
    Scheme best = null;
    for (int length : lengths(r)) {
      Layout single = singleLayout(length);
      for (Layout shape : List.of(single, new Layout(length, 1, 1))) {
        int limbs =
            LimbBounds.fewestLimbs(bits, r, shape.error(0) > single.error(0) ? shape : single);
        if (limbs == LimbBounds.NONE) {
          continue;
        }
        for (int lanes = MOST_LANES; lanes > 1; lanes /= 2) {
          int most = Math.max(1, (lanes | 1) / shape.columns());
          long rounds = (share.powers() - 1) / most + 1;
          Layout batch =
              new Layout(shape.rows(), shape.columns(), (int) ((share.powers() - 1) / rounds + 1));
          double nanos = rounds * LayoutCost.nanos(batch, (int) r, limbs);
          double bytes =
              Math.max(
                  LayoutCost.bytes(batch, (int) r, limbs),
                  LayoutCost.bytes(single, (int) r, limbs));
          Scheme scheme = new Scheme(limbs, single, batch, nanos, bytes);
          if (best == null || scheme.beats(best, share.bytes())) {
            best = scheme;
          }
          if (most == 1) {
            break;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the transform lengths worth trying: from r to 1.4 r, which always holds one. */
  static List<Integer> lengths(long r) {
    List<Integer> lengths = new ArrayList<>();
    for (long threes = 1; threes <= MOST_THREES; threes *= 3) {
      long length = 2 * threes;
      while (length < r) {
        length *= 2;
      }
      if (length <= r + 2 * r / 5 + 1 && length <= Layout.MAX_LENGTH) {
        lengths.add((int) length);
      }
    }
    return lengths;
  }

  /** Returns the squarest layout, preferring sides whose twos pair off into fours. */
  static Layout singleLayout(int length) {
    Layout best = new Layout(length, 1, 1);
    double leastSides = Double.POSITIVE_INFINITY;
    for (int threes = 1; length % threes == 0; threes *= 3) {
      for (int rows = threes; length % rows == 0; rows *= 2) {
        int columns = length / rows;
        double sides =
            ((double) rows + columns) * (unpaired(rows) + unpaired(columns) == 2 ? 1.15 : 1);
        if (SHORTEST_SIDE <= rows && rows <= columns && sides < leastSides) {
          best = new Layout(rows, columns, 1);
          leastSides = sides;
        }
      }
    }
    return best;
  }

  private static int unpaired(int side) {
    return Integer.numberOfTrailingZeros(side) % 2;
  }

  private boolean beats(Scheme other, long limit) {
    return (bytes <= limit && other.bytes <= limit) ? nanos < other.nanos : bytes < other.bytes;
  }
}
