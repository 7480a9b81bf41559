export interface UploadFault {
  readonly kind: 'upload-too-big' | 'upload-untrusted' | 'upload-failed';
}

/** A file that a user has attached, not yet fetched. */
export interface Upload {
  /** The URL from which the file can be fetched again, for a time. */
  readonly address: string;
  read(): Promise<Uint8Array | UploadFault>;
}
