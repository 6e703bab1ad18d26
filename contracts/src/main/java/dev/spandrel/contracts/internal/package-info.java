/** What several modules need, and users should not call. */
package dev.spandrel.contracts.internal;
