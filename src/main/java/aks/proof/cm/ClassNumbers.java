package aks.proof.cm;

/** The class numbers of all negative fundamental discriminants above a bound, in one sweep. */
final class ClassNumbers {
  private ClassNumbers() {}

  /**
   * Returns at index d the class number of −d, or 0 if −d is not fundamental. It counts the reduced
   * forms (a, ±b, c) with d = 4ac − b², in about bound^1.5 / 11 steps.
   */
  static int[] below(int bound, Runnable poll) {
    int[] counts = new int[bound];
    for (int a = 1; 3L * a * a < bound; a++) {
      poll.run();
      for (int b = 0; b <= a; b++) {
        int signs = b == 0 || b == a ? 1 : 2;
        int first = 4 * a * a - b * b;
        if (first < bound) {
          counts[first]++; // c = a needs b ≥ 0
        }
        for (int d = first + 4 * a; d < bound; d += 4 * a) {
          counts[d] += signs;
        }
      }
    }
    for (int d = 0; d < bound; d += 4) {
      if (d % 16 == 0 || d % 16 == 12) { // −d/4 is a discriminant too
        counts[d] = 0;
      }
    }
    for (int odd = 3; odd * odd < bound; odd += 2) {
      for (int d = odd * odd; d < bound; d += odd * odd) {
        counts[d] = 0;
      }
    }
    return counts;
  }
}
