/**
 * Builds links and nodes from line layers and from GMNS tables, and reads tables of demand.
 *
 * <p>Two links of one kind are one bridge or tunnel if they were cut from one line, or meet at a node that only their
 * kind reaches. At any other node they must go straight on, and not carry roads of different names. Side by side and
 * off a roundabout, they are one within 50 m if they share a structure's name, or are opposite one-way links that share
 * a name or number. They are one within 25 m if they are opposite one-way links of one class and one has neither, or if
 * they share a road's name in a file with no directions. Beside a link of 250 m or more, 25 m becomes 50 m. On
 * GraphHopper's test extracts this makes 7 bridges and 25 tunnels of Monaco's 17 and 68 links, and 96 and 11 of
 * Andorra's 129 and 14.
 *
 * <p>A line may be drawn from either of the nodes that it names. One-way traffic goes from the first to the second,
 * except in OSMnx's files, where it follows the drawing. With no layer given, a bridge is on 1 and a tunnel on -1.
 * Lines that name their nodes always meet at them.
 */
package dev.spandrel.formats.network;
