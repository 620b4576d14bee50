#!/bin/sh
# A one-node Slurm for tests, with its own key, socket and configuration in the folder $1. It runs in network, host name
# and process namespaces of its own, prints "ready", and ends with all its jobs when its standard input closes.
# The folder $1/bin then holds sbatch, squeue, scontrol and scancel that reach this cluster and no other.
set -eu
PATH="$PATH:/usr/sbin:/sbin"
home=$1

if [ $$ -ne 1 ]; then
    mkdir -p "$home/bin" "$home/state" "$home/spool"
    for client in sbatch squeue scontrol scancel; do
        cat >"$home/bin/$client" <<CLIENT
#!/bin/sh
SLURM_CONF='$home/slurm.conf' exec nsenter --net --uts --target $$ '$(command -v "$client")' "\$@"
CLIENT
        chmod +x "$home/bin/$client"
    done
    exec unshare --net --uts --pid --fork --kill-child --mount-proc sh "$0" "$home"
fi

hostname flptest
ip link set lo up
# Slurm resolves no IPv4 address on a host whose only one is 127.0.0.1.
ip address add 127.0.0.2/8 dev lo

export SLURM_CONF="$home/slurm.conf"
cat >"$SLURM_CONF" <<CONFIGURATION
ClusterName=flptest
SlurmctldHost=flptest(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
SlurmdParameters=config_overrides
MaxArraySize=3
KillWait=1
GresTypes=gpu
NodeName=flptest NodeAddr=127.0.0.1 CPUs=4 Gres=gpu:1
PartitionName=main Nodes=flptest Default=YES
PartitionName=closed Nodes=flptest State=DOWN
CONFIGURATION
# Slurm schedules only GPUs that have a device file.
echo 'Name=gpu File=/dev/null' >"$home/gres.conf"

mungekey --create --keyfile "$home/munge.key"
munged --force --key-file "$home/munge.key" --socket "$home/munge.socket" --pid-file "$home/munged.pid" \
    --log-file "$home/munged.log" --seed-file "$home/munged.seed" </dev/null >"$home/munged.out" 2>&1
slurmctld -D </dev/null >"$home/slurmctld.log" 2>&1 &
slurmd -D </dev/null >"$home/slurmd.log" 2>&1 &

tries=0
until sinfo --noheader --format=%t 2>/dev/null | grep -qx idle; do
    tries=$((tries + 1))
    if [ $tries -gt 300 ]; then
        cat "$home"/*.log
        exit 1
    fi
    sleep 0.2
done
echo ready
read -r _ || true
