/**
 * Gephi's canvas, timeline and Statistics panel. The plugin may not depend on their modules, which differ between Gephi
 * 0.10 and 0.11, so they are reached by reflection, and a call that is not there does nothing.
 */
package org.dim3.internal.desktop.link;
