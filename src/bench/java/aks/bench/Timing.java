package aks.bench;

/** The wall time and the peak resident memory of one run. */
record Timing(double seconds, long peakKilobytes) {
  Timing withSeconds(double otherSeconds) {
    return new Timing(otherSeconds, peakKilobytes);
  }
}
