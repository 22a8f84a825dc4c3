/** Internal: the dim3 command line. Its flags, exit statuses and files are the contract, not these classes. */
@NullMarked
package org.dim3.internal.cli;

import org.jspecify.annotations.NullMarked;
