/** Running one job on several threads. Internal. */
@NullMarked
package aks.parallel;

import org.jspecify.annotations.NullMarked;
