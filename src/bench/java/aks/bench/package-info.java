/** The benchmark: whole processes of aks beside their peers, and the page that reports them. */
@NullMarked
package aks.bench;

import org.jspecify.annotations.NullMarked;
