/** Says how much of the risk rests on placeholders, and which inputs are most worth finding out. */
package dev.spandrel.engines.decision.internal.ranking;
