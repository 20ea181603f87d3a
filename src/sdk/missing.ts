/** What one type lacks, from missing.generated.ts. Each text is a list of names with spaces between. */
export interface Missing {
  readonly owner: string;
  /** A call fails, as on a device without the service. A part of the UI only warns. */
  readonly isService?: true;
  readonly properties?: string;
  /** Methods that an app defines, and that Ararat never calls. */
  readonly hooks?: string;
  /** A module's classes and enums. */
  readonly classes?: string;
  /** Methods that give undefined. Those below give their own object, an empty array and an empty record. */
  readonly methods?: string;
  readonly chained?: string;
  readonly lists?: string;
  readonly records?: string;
  /** Methods that give an object of which every member is missing. */
  readonly objects?: () => Readonly<Record<string, Missing>>;
  /** Asynchronous methods with no result. They end at once. */
  readonly tasks?: string;
  /** Asynchronous methods that fail, since there is no true result to give. */
  readonly queries?: string;
}
