export const USAGE = `Usage:
  ferret-kernel [FLAGS]                       Give a yes? prompt, or read commands from a pipe
  ferret-kernel [FLAGS] -script FILE [ARGS]   Run a script, and exit
  ferret-kernel install [PLACE]               Register the kernel with Jupyter
  ferret-kernel uninstall [PLACE]             Remove it
  ferret-kernel run NOTEBOOK [OPTIONS]        Run a notebook, and write it with its outputs and as an HTML page

Flags:
  -nojnl            Keep no journal in ferret.jnl (implied by -script)
  -noverify         Do not echo the commands of scripts (implied by -script)
  -memsize N        Cache at most N million 8-byte words of results
  -batch [FILE]     Save each finished figure in FILE (ferret.png by default)
  -secure           Refuse SPAWN
  -quiet            Show no banner
  -version          Show the version
  -help             Show this text
  -nodisplay, -server, -unmapped, -gif, -png, -linebuffer
                    Accepted: no window ever opens, and nothing waits for a key

Places:
  --user            For this user (the default)
  --sys-prefix      In the active virtual or conda environment
  --prefix DIR      In DIR/share/jupyter

Options of run:
  -p NAME=VALUE     Define a symbol after the cell tagged "parameters"; may be repeated
  -o, --output FILE The executed notebook (output/NOTEBOOK by default); the page goes beside it
  --allow-errors    Go on after a cell fails`;
