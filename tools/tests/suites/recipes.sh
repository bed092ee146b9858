# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The examples of recipes.rst, read from that page and run by a user with Debian's own programs.
# needs: recipes python
# full needs: mosquitto cron player

. ./guest.sh

# This is where "make install" puts it.
mkdir -p /usr/local/bin
mv /bin/leddispctl /usr/local/bin
PATH=/usr/local/bin:$PATH
chmod 1777 /tmp
ip link set lo up

# If the node got this, the display would go off.
HOSTILE=$(printf 'A\033[LdB')

# Binds the display, and gives it to the group video as the udev rules do.
plug() {
	use desk
	is "$node" /dev/leddisp0
	chgrp video "$node" "$sys/message" "$sys/brightness"
	chmod g+rw "$node" "$sys/message" "$sys/brightness"
}

as_user() { su member -c "PATH=$PATH; $1"; }

# start COMMAND: as the user, in the background, until the test ends. Sets $job.
start() {
	setsid su member -c "PATH=$PATH; $1" &
	started
}

# The newest job, which leads a process group, ends with the test.
started() {
	job=$! groups="${groups:-} -$!"
	trap 'kill -KILL $groups 2>/dev/null || true; sleep 0.1' EXIT
}

# soon COMMAND...: it must succeed within 20 seconds.
soon() {
	for _ in $(seq 100); do
		! ("$@") >/tmp/soon 2>&1 || return 0
		sleep 0.2
	done
	fail "never: $*" "$(cat /tmp/soon)"
}

# reads TEXT: the light, without the blank cells after the text
reads() { is "$(text | sed 's/ *$//')" "$1"; }
set_clock() { date -s "$1" >/dev/null; }

python_counts_down_over_what_was_shown() {
	plug
	put message Beneath
	start 'LC_ALL=C PYTHONUTF8=0 PYTHONCOERCECLOCALE=0 python3 /page/python.1'
	soon reads 'Café 5'
	for left in 4 3 2 1; do
		sleep 1
		reads "Café $left"
	done
	ends_with 0 $job
	reads Beneath
}
run python_counts_down_over_what_was_shown

python_takes_a_named_pipe_in_place_of_the_node() {
	plug
	mkfifo -m 666 /tmp/pipe
	start 'python3 /page/python.1 /tmp/pipe'
	timeout 20 cat /tmp/pipe >/tmp/piped
	ends_with 0 $job
	is "$(cat /tmp/piped)" "$(printf '\033[LO'; printf '\fCafé %s' 5 4 3 2 1)"
}
run_full python_takes_a_named_pipe_in_place_of_the_node

python_shows_a_strangers_text_and_obeys_none_of_it() {
	plug
	as_user "python3 /page/python.2 '$HOSTILE é'"
	reads 'A [LdB é'
}
run python_shows_a_strangers_text_and_obeys_none_of_it

python_takes_a_text_that_is_long_or_broken_or_empty() {
	plug
	as_user "python3 /page/python.2 $(repeated x 2000)"
	has "$(text)" xxxxxxxxxxxxxxxx
	as_user "python3 /page/python.2 $(printf 'A\377B')"
	reads 'A?B'
	as_user "python3 /page/python.2 ''"
	is_dark
}
run_full python_takes_a_text_that_is_long_or_broken_or_empty

the_clock_in_c_keeps_time_until_its_display_goes() {
	plug
	put message 'Some older text'
	set_clock '2030-01-01 09:59:57'
	start '/page/clock 2>/tmp/error'
	soon reads 09:59
	sleep 4
	reads 10:00
	unbind
	soon grep 'leddisp0: No such device' /tmp/error
	ends_with 1 $job
	refused 'leddisp0: No such file' as_user /page/clock
}
run the_clock_in_c_keeps_time_until_its_display_goes

publish() { mosquitto_pub -h localhost -t home/display "$@"; }

start_broker() {
	start 'exec mosquitto 2>/dev/null'
	broker=$job
	soon mosquitto_pub -h localhost -t ready -n
}

# Starts a broker, publishes the page's message, and only then subscribes.
subscribe() {
	plug
	start_broker
	as_user 'sh /page/an-mqtt-topic.2'
	start 'sh /page/an-mqtt-topic.1'
	soon reads 21.5°C
}

mqtt_messages_are_shown_as_plain_text() {
	subscribe
	publish -m "$HOSTILE"
	soon reads AB
	publish -n
	soon is_dark
}
run_full mqtt_messages_are_shown_as_plain_text

a_busy_mqtt_topic_is_readable_and_does_not_fall_behind() {
	subscribe
	sleep 3
	publish -m First
	seq 100 | publish -l
	reads First
	sleep 3
	reads 100
}
run_full a_busy_mqtt_topic_is_readable_and_does_not_fall_behind

the_mqtt_subscriber_outlasts_its_broker() {
	subscribe
	kill "$broker"
	wait "$broker"
	has "$(as_user 'timeout 5 sh /page/an-mqtt-topic.1' 2>&1)" 'Connection refused'
	sleep 5
	start_broker
	publish --retain -m Back
	soon reads Back
}
run_full the_mqtt_subscriber_outlasts_its_broker

# write_song FILE ARTIST TITLE: a second of silence, as a WAV file with those tags
write_song() {
	python3 - "$@" <<-'END'
		import struct, sys

		def chunk(name, data):
		    return name + struct.pack("<I", len(data)) + data

		path, artist, title = sys.argv[1:]
		tags = chunk(b"IART", artist.encode().ljust(32, b"\0"))
		tags += chunk(b"INAM", title.encode().ljust(32, b"\0"))
		wave = b"WAVE" + chunk(b"fmt ", struct.pack("<HHIIHH", 1, 2, 8000, 32000, 4, 16))
		wave += chunk(b"LIST", b"INFO" + tags) + chunk(b"data", bytes(32000))
		with open(path, "wb") as song:
		    song.write(chunk(b"RIFF", wave))
	END
}

tell_player() { as_user "timeout 5 cmus-remote -C '$1'"; }

the_title_follows_a_music_player() {
	plug
	export DBUS_SESSION_BUS_ADDRESS=unix:path=/tmp/bus LC_ALL=C.UTF-8 TERM=vt100
	write_song /tmp/first.wav Zoë Rain
	write_song /tmp/second.wav Band Sun
	start "dbus-daemon --session --address=$DBUS_SESSION_BUS_ADDRESS"
	soon test -S /tmp/bus
	start 'sh /page/what-is-playing.1'
	sleep 2

	# cmus needs a terminal, and nothing else uses this one.
	chown member /dev/tty1
	start 'cmus </dev/tty1 >/dev/tty1'
	soon test -S /tmp/.config/cmus/socket
	# The null output takes no time, so the player stops at the end of a song and stays on it.
	for setting in dsp.ao.driver=null output_plugin=ao continue=false repeat_current=true; do
		tell_player "set $setting"
	done
	tell_player 'player-play /tmp/first.wav'
	soon reads 'Zoë - Rain'
	tell_player 'player-play /tmp/second.wav'
	sleep 0.5
	reads 'Zoë - Rain'
	soon reads 'Band - Sun'
	tell_player quit
	soon is_dark
}
run_full the_title_follows_a_music_player

# start_cron RECIPE TIME: cron starts at that time, as in a boot, with the user's crontab.
start_cron() {
	/usr/bin/crontab -u member "/page/$1"
	set_clock "$2"
	setsid env -i /usr/sbin/cron -f &
	started
}

# light_at PERCENT: what the display gives at that brightness. It is left at another.
light_at() {
	leddispctl set brightness "$1%"
	light
	leddispctl set brightness 60%
}

# dimming_changes_at HOUR FROM TO: a test that it goes from one percentage to the other then.
dimming_changes_at() {
	plug
	put message Night
	before=$(light_at "$2") after=$(light_at "$3")
	start_cron dimming-at-night.1 "2030-01-01 $(($1 - 1)):58:50"
	sleep 65
	near "$(light)" "$before" 2
	sleep 10
	near "$(light)" "$after" 2
}
run_full dimming_changes_at 22 100 20
run_full dimming_changes_at 7 20 100

dimming_is_right_after_a_boot_at_night_and_after_the_clock_is_set() {
	plug
	put message Night
	night=$(light_at 20) day=$(light_at 100)
	within "$night" 1 $((day / 2))
	start_cron dimming-at-night.1 '2030-01-01 02:34:10'
	sleep 60
	near "$(light)" "$night" 2
	set_clock '2030-01-01 14:10:10'
	sleep 60
	near "$(light)" "$day" 2
}
run_full dimming_is_right_after_a_boot_at_night_and_after_the_clock_is_set

# The first day of 2030 is a Tuesday.
cron_blinks_a_reminder_for_ten_minutes() {
	plug
	put message Beneath
	start_cron an-alert-from-cron.1 '2030-01-01 18:59:50'
	sleep 5
	reads Beneath
	sleep 10
	alternates Bins_out________ ________________
	sleep 585
	alternates Bins_out________ ________________
	sleep 15
	reads Beneath
}
run_full cron_blinks_a_reminder_for_ten_minutes

# cron_reports_only_a_full_disk PERCENT TEXT
cron_reports_only_a_full_disk() {
	plug
	put message Beneath
	mount -t tmpfs -o size=400k tmpfs /home
	head -c $(($1 * 4096)) /dev/zero >/home/file
	start_cron an-alert-from-cron.1 '2030-01-01 12:29:50'
	sleep 13
	seen=$(text | sed 's/ *$//')
	umount /home
	is "$seen" "$2"
	sleep 6
	reads Beneath
}
run_full cron_reports_only_a_full_disk 89 Beneath
run_full cron_reports_only_a_full_disk 93 'Disk 93%'
