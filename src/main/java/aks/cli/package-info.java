/** The command line: options, the ordered pipeline, printing, progress and the exit status. */
@NullMarked
package aks.cli;

import org.jspecify.annotations.NullMarked;
