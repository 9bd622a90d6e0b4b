/** The program and arguments that start npm. `args` must need no quotes, since a shell may read them. */
function npmCommand(args, { env, platform } = process) {
  // npm tells the scripts that it runs where it is.
  if (env.npm_execpath?.endsWith('npm-cli.js'))
    return [process.execPath, env.npm_execpath, ...args];
  // On Windows npm is a batch file, which only cmd.exe can run.
  return platform === 'win32' ? ['cmd.exe', '/d', '/c', 'npm', ...args] : ['npm', ...args];
}

module.exports = { npmCommand };
