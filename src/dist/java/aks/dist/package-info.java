/** What the build runs to make the packages. */
@NullMarked
package aks.dist;

import org.jspecify.annotations.NullMarked;
