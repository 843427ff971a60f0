package aks.ring;

/** A nearly square arrangement of one long number's limbs, with a power of two for its rows. */
record Shape(int rows, int columns) {
  static final Shape SMALLEST = new Shape(32, 16);

  int length() {
    return rows * columns;
  }

  /** Returns the next longer shape, which is at most a third longer. */
  Shape next() {
    int next = columns + 1;
    while (!isQuickLength(next)) {
      next++;
    }
    return next < 2 * rows ? new Shape(rows, next) : new Shape(2 * rows, rows);
  }

  /** More than three levels of radix 3 would cost more than the shorter length saves. */
  private static boolean isQuickLength(int length) {
    return length % 2 == 0 && 27 % (length >> Integer.numberOfTrailingZeros(length)) == 0;
  }
}
