# shellcheck shell=bash
# A fresh clone, the tarball that it builds, and the nightly script from that tarball.
# shellcheck source=scripts/cluster/common.sh
source "${project:?}/scripts/cluster/common.sh"

clone="$scratch/a clone"
git clone -q "$project" "$clone"
mkdir "$scratch/links"
ln -s "../a clone/scripts/hydrosweep" "$scratch/links/from-clone"
expect 0 env -C / "$scratch/links/from-clone" run "$clone/conf/murat.yaml" "${size[@]}" --out "$scratch/cloned"
said Building
same_rows "$scratch/cloned"
expect 0 "$scratch/links/from-clone" --version
never_said Building
passed "a fresh clone builds itself once, and runs through a link from another folder"

expect 0 env -C "$clone" mvn -B -q -Dquick -Pspark-3.5 -pl jobs -am compile
passed "the code compiles against Spark 3.5"

expect 0 env -C "$clone" mvn -B -q -Dquick -Ptarball -Dmaven.test.skip -pl jobs -am package
home="$scratch/Kaleköy 50%"
mkdir "$home"
tar -xzf "$clone"/jobs/target/hydrosweep-*.tar.gz -C "$home" --strip-components 1
rm -rf "$clone"
expect 0 env -C "$home" LC_ALL=C bin/hydrosweep run conf/murat.yaml "${size[@]}" --out "$home/run"
same_rows "$home/run"
[[ -f $home/python/hydrosweep/py.typed && -f $home/examples/notebook.py ]] || die "the tarball lacks the Python module"
[[ -x $home/bin/to_csv.py ]] || die "the tarball lacks the converter"
passed "the tarball, unpacked elsewhere"

# shellcheck disable=SC2016 # The backticks are Markdown's.
expect 0 env -C "$home" bash -ec "$(sed -n '/^```sh$/,/^```$/{/^```/!p}' "$home/README.md")"
[[ -f $home/out/murat/report.html ]] || die "the commands of the tarball's README made no report"
grep -q '(docs/tutorial.md)' "$home/README.md" || die "the tarball's README does not lead to the manual"
passed "the tarball's README"

root=$scratch/nightly
night=("$home/bin/hydrosweep-nightly" "$home/conf/murat.yaml" "$root" --keep 2 --max-p90-change 0.02 --set ensemble.realizations=5)
mkdir -p "$root/2001-01-01T000000Z"
touch "$root/2001-01-01T000000Z/no-run"
expect 0 "${night[@]}"
first=$(readlink "$root/latest")
expect 4 "${night[@]}" --set inflows.scale=0.8
said inflows.scale
expect 2 "${night[@]}" --set inflows.scale=much
[[ $(readlink "$root/latest") == "$first" ]] || die "latest moved on a bad night"
expect 0 "${night[@]}" --master 'local[1]'
[[ -f $root/latest/_SUCCESS && -f $root/$first/_SUCCESS ]] || die "a rejected night took a good one's place"
mv "$root/$(readlink "$root/latest")" "$root/kept"
expect 4 "${night[@]}" --set inflows.scale=0.8
mv "$root/kept" "$scratch/kept"
expect 2 "${night[@]}"
said 'which is gone'
expect 0 "${night[@]:0:3}" --keep 1 --set ensemble.realizations=5
[[ $(ls "$root") == "$(printf '%s\n' 2001-01-01T000000Z "$(readlink "$root/latest")" latest)" ]] || die "the wrong runs were kept"
passed "the nightly script"
