// The parts of File System Access that only some browsers have, and that TypeScript leaves out.

interface Window {
  showDirectoryPicker?(options?: { id?: string }): Promise<FileSystemDirectoryHandle>;
}

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

interface FileSystemHandle {
  requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
}
