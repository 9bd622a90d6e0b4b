import type { JSX } from 'preact';
import { type Files, filterFiles } from '../../common/files';
import { isTestSide } from '../../common/paths';
import { FileListing } from '../../components/code';

export function FileList({ files }: { files: Files }): JSX.Element {
  if (files.size === 0) return <p class="quiet">None yet.</p>;
  return (
    <>
      {[...files].map(([path, bytes]) => (
        <FileListing path={path} bytes={bytes} />
      ))}
    </>
  );
}

export function TestsAndSource({ files }: { files: Files }): JSX.Element {
  return (
    <>
      <h4>Tests</h4>
      <FileList files={filterFiles(files, isTestSide)} />
      <h4>Source</h4>
      <FileList files={filterFiles(files, (path) => !isTestSide(path))} />
    </>
  );
}
