@echo off
rem Builds Flyback if its sources have changed, then runs it. Options for Java go in FLYBACK_JAVA_OPTIONS.
setlocal
set "ROOT=%~dp0"
set "BUILT=%ROOT%tools\cli\target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The self-contained archive has a Java of its own.
if exist "%ROOT%runtime\bin\java.exe" set "JAVA=%ROOT%runtime\bin\java"

if exist "%ROOT%flyback.jar" set "BUILT=%ROOT%." & goto run
if not exist "%BUILT%\stamp" goto build
rem A folder's time changes when a file in it is deleted, so folders are compared too.
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath ($env:BUILT + '\stamp')).LastWriteTime; Set-Location -LiteralPath $env:ROOT; $folders = @(Get-Item */src/main, */*/src/main, display-programs/gallery); $sources = @(Get-Item pom.xml, */pom.xml, */*/pom.xml) + $folders + @($folders | Get-ChildItem -Recurse); exit [int][bool]($sources | Where-Object { $_.LastWriteTime -gt $built })" <nul
if not errorlevel 1 goto run

:build
echo flyback: building; the first time takes a minute or two 1>&2
if exist "%BUILT%" rmdir /s /q "%BUILT%"
rem Maven would leave its copy of a gallery file that has been deleted.
if exist "%ROOT%display-programs\target\launcher" rmdir /s /q "%ROOT%display-programs\target\launcher"
pushd "%ROOT%"
call mvn --batch-mode --quiet -Dlauncher package 1>&2 <nul
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" (
  echo flyback: the build failed; it needs JDK 17 or later and Maven 3.8 or later 1>&2
  exit /b 2
)
type nul >"%BUILT%\stamp"

:run
rem Java starts sooner from a class-data archive, which fits only one build of Java and one jar in one place. Given any
rem other, it starts more slowly than with none. So the archive's folder is named after the jar, and records the Java.
set "JAR=%BUILT%\flyback.jar"
if not defined LOCALAPPDATA goto plain
set "CACHE=%LOCALAPPDATA%\flyback\class-data"
for %%j in ("%JAR%") do set "ENTRY=%%~dpj%%~zj %%~tj"
set "ENTRY=%ENTRY::=%"
set "ENTRY=%ENTRY:/=%"
set "ENTRY=%CACHE%\%ENTRY:\=-%"
call :same_java && goto archived
mkdir "%ENTRY%" 2>nul
rem The open file is a lock. A second start cannot open it, and does without the archive.
(call :make_archive 9>"%ENTRY%\lock") >nul 2>&1 <nul
call :same_java || goto plain

:archived
if not exist "%ENTRY%\classes.jsa" goto plain
rem Some options make Java pass over the archive, and it would say so on standard output.
"%JAVA%" -Xlog:disable %FLYBACK_JAVA_OPTIONS% "-XX:SharedArchiveFile=%ENTRY%\classes.jsa" -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:plain
"%JAVA%" %FLYBACK_JAVA_OPTIONS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:same_java
if not exist "%ENTRY%\java.txt" exit /b 1
"%JAVA%" -Xinternalversion 2>nul <nul | findstr /l /g:"%ENTRY%\java.txt" >nul 2>&1
exit /b %ERRORLEVEL%

rem Archives the classes that compiling and rendering a small program load. The start waits for this, because a process
rem in the background would keep its console and its pipes open. An attempt that fails is not repeated.
:make_archive
setlocal
cd /d "%ENTRY%" || exit /b
del /f java.txt classes.jsa part.jsa
rem Only the four newest are kept.
for /f "skip=4 delims=" %%d in ('dir /b /ad /o-d ..') do rmdir /s /q "..\%%d"
rem An option such as a debugger's is meant for the user's own run.
set "JAVA_TOOL_OPTIONS=" & set "JDK_JAVA_OPTIONS=" & set "_JAVA_OPTIONS="
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes.txt -jar "%JAR%" render three-displays --frames 2 --size 192x96 -o trial.png ^
  && "%JAVA%" -Xshare:dump -XX:SharedClassListFile=classes.txt -XX:SharedArchiveFile=part.jsa -cp "%JAR%" ^
  && ren part.jsa classes.jsa
"%JAVA%" -Xinternalversion >java.txt
exit /b
