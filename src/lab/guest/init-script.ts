/** Where the guest keeps its own files. scripts/interop/node-image.sh builds `ip` for this path. */
export const GUEST_HOME = '/run/hopspec';

/** The guest's end of a channel to the process that started it. */
export const AGENT_PORT = `${GUEST_HOME}/agent.port`;

/** What the first stage needs to reach the host. */
export const BOOT_MODULES = ['virtio_pci', 'virtio_console', '9pnet_virtio', '9p', 'overlay'];

/**
 * The guest's first process. It mounts the host's files and hands over to SUPERVISOR.
 * The variables come from the file `settings`; see initramfs.ts.
 */
export const INIT = `#!/busybox sh
set -e
export PATH=/
/busybox mkdir -p /proc /host /changes /new
/busybox mount -t proc proc /proc
. /settings
for module in /*.ko; do [ ! -e "$module" ] || insmod "$module"; done

share=trans=virtio,version=9p2000.L,msize=512000
mount -t 9p -o $share,ro,cache=loose host /host
mount -t tmpfs tmpfs /changes
mkdir /changes/upper /changes/work
mount -t overlay -o lowerdir=/host,upperdir=/changes/upper,workdir=/changes/work overlay /new

mount -t proc proc /new/proc
mount -t sysfs sysfs /new/sys
mount -t devtmpfs devtmpfs /new/dev
mount -t tmpfs -o mode=755 tmpfs /new/run
mkdir -p /new/dev/pts /new/dev/shm /new/run/lock /new${GUEST_HOME}/lib
mount -t devpts devpts /new/dev/pts
mount -t tmpfs tmpfs /new/dev/shm
cp /busybox /settings /supervisor /new${GUEST_HOME}/
exec switch_root /new ${GUEST_HOME}/busybox sh ${GUEST_HOME}/supervisor
`;

/**
 * Runs the job. On the control port it says "started", then "exit STATUS STDOUT-BYTES STDERR-BYTES";
 * a line from the host interrupts the job.
 */
export const SUPERVISOR = `
set -e
cd ${GUEST_HOME}
. ./settings
rm settings
export PATH=/usr/sbin:/usr/bin:/sbin:/bin
ln -s /proc/self/fd /dev/fd
ln -s fd/0 /dev/stdin
ln -s fd/1 /dev/stdout
ln -s fd/2 /dev/stderr
# Opening it loads the module.
[ -e /dev/net/tun ] || { mkdir -p /dev/net && mknod /dev/net/tun c 10 200; }
hostname hopspec-guest
ip link set lo up

# Programs expect to write in these folders, and what they write ends with the guest. Elsewhere a write fails.
for folder in /etc /tmp /var; do mount -o bind $folder $folder; done
if [ -n "$modules" ]; then
  mkdir -p "/lib/modules/$release"
  mount -o bind "$modules" "/lib/modules/$release"
  echo "$modprobe" >/proc/sys/kernel/modprobe
  # The kernel loads the rest on demand, but not these: sysctls and FRR look for them first.
  "$modprobe" -qa mpls_router mpls_iptunnel vrf $extra_modules || true
fi
mount -o bind "$libraries" lib
mkdir -p "$out" "$cwd"
mount -t 9p -o trans=virtio,version=9p2000.L,msize=512000 out "$out"
mount -o remount,bind,ro /

for port in /sys/class/virtio-ports/*; do
  until read -r name <$port/name && [ -n "$name" ]; do usleep 10000; done
  ln -s /dev/\${port##*/} $name.port
done
exec 3<>control.port

if [ -n "$docker" ]; then
  mount -t cgroup2 cgroup2 /sys/fs/cgroup
  mkdir docker
  mount -t ext4 -o noatime,nobarrier /dev/vda docker
  echo '{}' >docker.json
  echo 'version = 2
disabled_plugins = ["io.containerd.grpc.v1.cri"]' >containerd.toml
  # Takes the log line that says "ready", then the command.
  daemon() {
    ready=$1 && shift && : >$1.log
    PATH=$docker:$PATH setsid "$@" >$1.log 2>&1 3>&- &
    until grep -q "$ready" $1.log; do
      kill -0 $! || { tail -n 15 $1.log; exit 1; }
      usleep 300000
    done
  }
  # dockerd would start containerd itself, but gives up on it too soon for a busy emulator.
  daemon 'successfully booted' containerd --config containerd.toml --root ${GUEST_HOME}/containerd
  daemon 'API listen on' dockerd --config-file ${GUEST_HOME}/docker.json --data-root ${GUEST_HOME}/docker \\
    --containerd /run/containerd/containerd.sock --storage-driver overlay2 \\
    --exec-opt native.cgroupdriver=cgroupfs --bridge none --iptables=false
fi

# A port takes only short writes and one opener, so the job writes to pipes.
mkfifo stdout stderr
tee stdout.port <stdout | wc -c >stdout.size &
stdout_copy=$!
tee stderr.port <stderr | wc -c >stderr.size &
stderr_copy=$!
{ read -r request <&3 && kill -INT $(cat job.pid); } &

set +e
(
  read -r pid rest </proc/self/stat
  echo $pid >job.pid
  echo started >&3
  exec </dev/null >stdout 2>stderr 3>&-
  cd "$cwd" && job
)
status=$?

# Whatever the job left running may hold the pipes open. Ours and the kernel's processes are in session 0.
for stat in /proc/[0-9]*/stat; do
  read -r line <$stat || continue
  set -- \${line##*) }
  [ "$4" = 0 ] || kill -KILL \${line%% *}
done 2>/dev/null
wait $stdout_copy $stderr_copy
sync
echo exit $status $(cat stdout.size stderr.size) >&3
# The host ends the machine once it has read that many bytes.
while true; do sleep 60; done
`;
