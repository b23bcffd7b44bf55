import { statfsSync } from 'node:fs';

/** As Linux's statfs(2) names them. */
const NETWORK_FILE_SYSTEMS = {
  afs: 0x5346414f,
  beegfs: 0x19830326,
  ceph: 0x00c36400,
  cifs: 0xff534d42,
  gpfs: 0x47504653,
  lustre: 0x0bd00bd0,
  nfs: 0x6969,
  panfs: 0xaad7aaea,
  smb2: 0xfe534d42,
};

/** Whether other machines may open the files in a folder. SQLite's write-ahead log needs memory that all of them share. */
export function isOnSharedDisk(folder: string): boolean {
  if (process.env['NUSSELT_SHARED_DISK'] === '1') return true;
  if (process.platform === 'win32') return folder.startsWith('\\\\');
  return process.platform === 'linux' && Object.values(NETWORK_FILE_SYSTEMS).includes(statfsSync(folder).type);
}
