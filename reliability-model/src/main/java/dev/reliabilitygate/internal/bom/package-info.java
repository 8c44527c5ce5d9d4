/** From a BOM or a schematic to its parts, and from each part's words to a FIDES family. What is known about headers, footprints and part numbers is in the CSV files beside these classes. */
@NullMarked
package dev.reliabilitygate.internal.bom;

import org.jspecify.annotations.NullMarked;
