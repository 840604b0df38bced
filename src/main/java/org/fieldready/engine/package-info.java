/** Calculates workbooks: POI parses and runs each formula, over our cells and functions. */
@NullMarked
package org.fieldready.engine;

import org.jspecify.annotations.NullMarked;
