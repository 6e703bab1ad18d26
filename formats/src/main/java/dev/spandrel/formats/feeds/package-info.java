/**
 * Reads live feeds as changes: CAP alerts and WZDx road works.
 *
 * <p>Of CAP messages with one sender and identifier, the newest stands. A Cancel also ends the earlier updates of what
 * it refers to, and leaves the results exactly as they were before the alert. An alert is dropped once a message
 * arrives over 30 days after it ended, but the headers of Updates and Cancels stay. A polygon's edge goes the short way
 * round the Earth; a box from -180 to 180 spans every longitude, and a ring round a pole covers it if it stays beyond
 * 60 degrees.
 *
 * <p>A WZDx event closes the links that run its way for half their length, or half of its own. One that gives only its
 * ends closes the shortest way between them, and one with no known direction closes both ways. A feed that lists only
 * devices or restrictions ends nothing. Two files with one publisher and the same data sources count as one feed, and
 * an empty device feed looks like an empty work zone feed, so only polling keeps those apart.
 */
package dev.spandrel.formats.feeds;
