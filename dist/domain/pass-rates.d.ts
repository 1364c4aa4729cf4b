/** How often a scenario ran on one side, and how often it passed. */
export interface Tally {
    passed: number;
    total: number;
}
export declare function tallyOf({ passed, total }: Tally): Tally;
export declare function rateOf({ passed, total }: Tally): number;
/** `7 of 8`. */
export declare function tallyText({ passed, total }: Tally): string;
/** Wilson's 95% interval for the true pass rate. Unlike the normal one, it holds for few runs and for rates of 0 and 1. */
export declare function intervalOf(tally: Tally): [low: number, high: number];
/** Fisher's exact test, one-sided: the chance that `worse` gets so few of the passes if both sides have one rate. */
export declare function chanceOfGap(worse: Tally, better: Tally): number;
