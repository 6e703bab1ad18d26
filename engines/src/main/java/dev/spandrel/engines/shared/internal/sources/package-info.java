/** Finds which of a study's inputs each figure rests on, and the verdicts that wait for a placeholder. */
package dev.spandrel.engines.shared.internal.sources;
