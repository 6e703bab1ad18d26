package dev.spandrel.engines.structural;

/** One figure of a bundle as a function of its load, given the factor that its members share. */
interface Response {
    /** Writes the figure's mean for each pattern of survivors, and given each damage state of the whole bundle. */
    void at(double load, double[] byPattern, double[] byState);

    /** What is averaged. */
    enum Figure {
        /** 1 if the bundle fails. */
        FAILURE,
        /** The members that are gone, broken or yielding if it stands; 0 if it fails. */
        FAILED_MEMBERS;

        double onFailure() {
            return this == FAILURE ? 1 : 0;
        }

        double onStanding(int failedMembers) {
            return this == FAILURE ? 0 : failedMembers;
        }
    }
}
