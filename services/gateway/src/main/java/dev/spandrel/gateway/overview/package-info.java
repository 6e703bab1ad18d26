/** All studies at a glance, for the dashboard's first page. */
package dev.spandrel.gateway.overview;
