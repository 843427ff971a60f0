/**
 * Run records, which let an AKS run resume and be shared out; {@code docs/long-runs.md} gives their
 * format. Internal.
 */
@NullMarked
package aks.record;

import org.jspecify.annotations.NullMarked;
