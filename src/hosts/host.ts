/** A pull request as it is now. */
export interface Pull {
  number: number;
  body: string;
  author: string;
  labels: string[];
  createdAt: string;
  isOpen: boolean;
  isMerged: boolean;
  head: { sha: string; ref: string; repository?: string };
  base: { sha: string; ref: string };
  isFork: boolean;
}

export interface IssueAddress {
  /** `owner/name`. */
  repository: string;
  number: number;
}

export interface HostIssue extends IssueAddress {
  title: string;
  body: string;
  url?: string;
  author: string;
  updatedAt?: string;
  closedAt?: string;
  isPull: boolean;
  /** Missing where the host does not say. */
  subIssueCount?: number;
}

/** An issue's whole text after one edit. It has none where it was deleted from the history. */
export interface Revision {
  by?: string;
  at: string;
  body?: string;
}

/** Something that an account wrote. */
export interface Post {
  id: number;
  body: string;
  author: string;
  isByBot: boolean;
  url?: string;
}

export interface Comment extends Post {
  isEdited: boolean;
}

export type ReviewKind = 'approve' | 'request_changes' | 'comment';

export interface Review extends Post {
  /** A dismissed review is a plain comment. */
  kind: ReviewKind;
  /** The commit that was reviewed. */
  commit?: string;
}

export interface NewReview {
  commit: string;
  kind: ReviewKind;
  body: string;
  inline: { path: string; startLine?: number; line: number; body: string }[];
}

export interface Status {
  context: string;
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string;
  url?: string;
}

export type Access = 'admin' | 'write' | 'none';

/** Where the repository is, and what to say to get in. */
export interface Connection {
  kind: 'github' | 'forgejo';
  repository: string;
  token: string;
  serverUrl: string;
  apiUrl: string;
  graphqlUrl?: string;
}

/** Tells whether a write that seemed to fail took effect, and gives its result if so. */
export type Landed<T> = () => Promise<T | undefined>;

export interface Discussion {
  /** Whether the token's own account wrote this. */
  isOwn(post: Post): Promise<boolean>;
  /** Throws where the host does not let the token find out. */
  accessOf(login: string): Promise<Access>;
  comments(pull: number): Promise<Comment[]>;
  createComment(pull: number, body: string, landed: Landed<Comment>): Promise<Comment>;
  updateComment(id: number, body: string): Promise<Comment>;
  reviews(pull: number): Promise<Review[]>;
  createReview(pull: number, review: NewReview, landed: Landed<Review>): Promise<Review>;
  dismissReview(pull: number, id: number, message: string): Promise<void>;
}

/** GitHub or Forgejo, as far as a gate needs one. */
export interface Host extends Discussion {
  readonly connection: Connection;
  /** What stands between the repository's address and a commit in a file's. */
  readonly filesPath: string;
  pull(number: number): Promise<Pull>;
  openPulls(): Promise<Pull[]>;
  issue(address: IssueAddress): Promise<HostIssue>;
  subIssues(parent: HostIssue): Promise<HostIssue[]>;
  /** The issues that the host itself links to a pull request. Missing where it cannot say. */
  closingIssues(pull: number): Promise<IssueAddress[] | undefined>;
  /** Oldest first. Missing where the history cannot be read. */
  revisions(issue: IssueAddress, since: string): Promise<Revision[] | undefined>;
  /** Tries the reads that a gate needs, and says whether the token may write; undefined where the host does not tell. */
  probe(): Promise<boolean | undefined>;
  setStatus(sha: string, status: Status): Promise<void>;
  /** Starts again the run of this commit that has the job `job`, or the id `runId`. Gives its address. */
  rerun(sha: string, job: string, runId?: number): Promise<string | undefined>;
}

/** Accounts and repositories are named without regard to case. */
export function isSameName(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}
