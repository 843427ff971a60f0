/** The front door for Java callers, the list of methods and the default choice. Public API. */
@NullMarked
package aks;

import org.jspecify.annotations.NullMarked;
