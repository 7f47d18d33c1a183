import { randomUUID } from 'node:crypto';

export interface Place {
  path: string;
  /** Of the file as we last read or wrote it, to notice a change made by someone else. */
  digest?: string;
}

/** The places that the user has chosen. The window knows each only by a random handle. */
export class Handles {
  private readonly places = new Map<string, Place>();

  grant(place: Place): string {
    const handle = randomUUID();
    this.places.set(handle, place);
    return handle;
  }

  find(handle: string | undefined): Place | undefined {
    return handle === undefined ? undefined : this.places.get(handle);
  }
}
