# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What the demo prints when it has neither a terminal nor a command to run.

# show DISPLAY COMMAND
show() {
	printf '\n# %s\n' "$2"
	sh -c "$2"
	simview draw "$1" 100
}

tour_of_six() {
	show leddisp0 'echo HELLO > /dev/leddisp0'
	show leddisp0 'echo 20 > leddisp0/brightness'
	show leddisp0 'echo 1 > leddisp0/lamp_test'
	echo 0 >leddisp0/lamp_test
	printf '\n# %s\n' 'echo 1 > leddisp0/blink'
	echo 1 >leddisp0/blink
	simview watch leddisp0 1000
	show leddisp1 'printf "G\033[5mO\n" > /dev/leddisp1; echo cursor > leddisp1/highlight'
	show leddisp2 'echo +1.2345 > /dev/leddisp2'
	show leddisp3 'echo Grüße > /dev/leddisp3'
	show leddisp4 'echo ±5°C > /dev/leddisp4'
	show leddisp4 'printf "\f\033[LP0e11150e040a11;\033[LP0103070f1f1f1f;" > /dev/leddisp4'
	show leddisp5 'echo 21°C ok > /dev/leddisp5'
	show leddisp3 'echo dot > leddisp3/scroll_mode; echo Smooth scrolling > /dev/leddisp3'
	for _ in 1 2 3; do
		sleep 0.3
		echo
		simview draw leddisp3
	done
}

echo 'These pictures come from the pins of simulated parts. From dim to bright: . : + #'
echo '# cd /sys/class/leddisp'
if [ -e leddisp1 ]; then
	tour_of_six
elif [ -e leddisp0/scroll_step_ms ]; then
	show leddisp0 'echo HELLO > /dev/leddisp0'
else
	show leddisp0 'echo 7 > /dev/leddisp0'
fi
printf '\nThat was the tour. On a terminal, "make demo" gives a shell.\n'
