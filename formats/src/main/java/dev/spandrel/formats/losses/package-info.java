/**
 * Reads lists of recorded losses, for fitting a tail.
 *
 * <p>A file has one loss to a line, or is a table with commas, semicolons or tabs. Titles, row numbers, years and ids
 * are passed over, and blanks and zeros are left out. A cell that is negative or no number is an error with its line.
 */
package dev.spandrel.formats.losses;
