#!/usr/bin/env bash
# Runs a command beside a real one-node Slurm, which lives in a scratch folder, listens on 127.0.0.1, and ends with the command.
# It needs root on Debian 12, and installs Debian's packages if they are missing. The cluster tests look for CISLUNAR_TEST_SLURM.
#
#     tests/with-slurm.sh dotnet tool exec --yes PowerShell@7.6.10 -- ./build.ps1 Test
set -euo pipefail
[[ $# -gt 0 && $EUID -eq 0 ]] || { echo "Usage, as root: $0 COMMAND [ARGUMENT...]" >&2; exit 2; }
PATH=$PATH:/usr/sbin

# Settings for the caller's own cluster, such as a partition or an account, must not reach this one.
unset "${!SLURM_@}" "${!SBATCH_@}" "${!SCANCEL_@}" "${!SINFO_@}" "${!SQUEUE_@}"

scratch=$(mktemp -d /tmp/cislunar-slurm.XXXXXX)
daemons=()
own_policy=

finish() {
    set +e
    [[ $own_policy ]] && rm -f "$own_policy"
    if [[ ${#daemons[@]} -gt 0 ]]; then
        # Jobs outlive slurmd, so they go first. SLURM_CONF confines this to the scratch cluster.
        timeout 10 scancel --partition=test
        await 10 queue_is_empty
        kill "${daemons[@]}"
        wait "${daemons[@]}"
    fi 2>/dev/null
    rm -rf "$scratch"
}
trap finish EXIT
trap 'exit 130' INT TERM

await() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.2
    done
}
queue_is_empty() { [[ -z $(timeout 5 squeue --noheader) ]]; }
node_is_idle() { [[ $(timeout 5 sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
give_up() { echo "$1" >&2; tail -n 20 "$scratch"/*.log >&2; exit 1; }

install_packages() {
    local package missing=()
    for package in libnss-wrapper munge slurm-client slurmctld slurmd; do
        [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    [[ ${#missing[@]} -gt 0 ]] || return 0

    # Debian starts a service when it is installed, unless this file forbids it, and again at each boot.
    if [[ ! -e /usr/sbin/policy-rc.d ]]; then
        own_policy=/usr/sbin/policy-rc.d
        printf '#!/bin/sh\nexit 101\n' >"$own_policy"
        chmod +x "$own_policy"
    fi
    { apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "${missing[@]}"; } \
        >"$scratch/apt.log" 2>&1 || give_up "Slurm's packages could not be installed."
    for package in "${missing[@]}"; do
        [[ ! -e /etc/init.d/$package ]] || update-rc.d "$package" disable
    done
    [[ -z $own_policy ]] || rm "$own_policy"
    own_policy=
}

# A port below the ephemeral range that no socket of this machine has.
free_port() {
    local port=$1
    while grep -qs ":$(printf %04X "$port") " /proc/net/tcp /proc/net/tcp6; do port=$((port + 1)); done
    echo "$port"
}

configure() {
    local controller_port
    controller_port=$(free_port $((20000 + RANDOM % 10000)))
    mkdir "$scratch/state" "$scratch/spool"
    chmod 755 "$scratch"
    (umask 077 && head -c 128 /dev/urandom >"$scratch/munge.key")
    export SLURM_CONF=$scratch/slurm.conf

    # There is no accounting. The limits are small so that the tests meet them: arrays of five, and jobs forgotten in seconds.
    cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$controller_port
SlurmdPort=$(free_port $((controller_port + 1)))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$scratch/munge.socket
SlurmUser=root
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MpiDefault=none
MailProg=/bin/true
MaxArraySize=5
MinJobAge=10
KillWait=2
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=localhost Default=YES State=UP
CONF
}

start() {
    "$@" </dev/null >"$scratch/$1.log" 2>&1 &
    daemons+=($!)
}

install_packages
configure
start munged --foreground --key-file="$scratch/munge.key" --socket="$scratch/munge.socket" \
    --pid-file="$scratch/munged.pid" --seed-file="$scratch/munged.seed"
await 10 test -S "$scratch/munge.socket" || give_up 'munged did not start.'

# The daemons listen on whatever the host's name resolves to, so they are told that it is localhost.
for daemon in slurmctld slurmd; do
    LD_PRELOAD=libnss_wrapper.so NSS_WRAPPER_HOSTNAME=localhost start "$daemon" -D
done
await 30 node_is_idle || give_up 'Slurm did not start.'

CISLUNAR_TEST_SLURM=1 "$@"
