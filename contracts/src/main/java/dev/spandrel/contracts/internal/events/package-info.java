/** Checks events that were read. */
package dev.spandrel.contracts.internal.events;
