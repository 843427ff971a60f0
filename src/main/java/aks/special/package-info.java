/** Exact tests for numbers of the form h·2^n ± 1. Internal. */
@NullMarked
package aks.special;

import org.jspecify.annotations.NullMarked;
