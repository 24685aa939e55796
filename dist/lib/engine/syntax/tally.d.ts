/** Finds a file's habit: the value that it uses most, and of equals the one that it uses first. */
export declare class Tally<Value> {
    private readonly counts;
    add(value: Value): void;
    winner(): Value | undefined;
}
