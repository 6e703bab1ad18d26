/** Reads events for the services, more quickly than the public reader does. */
package dev.spandrel.contracts.internal.events;
