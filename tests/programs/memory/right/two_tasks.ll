; ModuleID = 'two_tasks.c'
source_filename = "two_tasks.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !20
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !15
@parked = global i64 0, align 8, !dbg !22
@message = global i64* null, align 8, !dbg !25
@.str = private unnamed_addr constant [6 x i8] c"reply\00", align 1

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !34 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !38, metadata !DIExpression()), !dbg !39
  %8 = load i64, i64* %3, align 8, !dbg !40
  %9 = add i64 %8, 7, !dbg !41
  %10 = udiv i64 %9, 8, !dbg !42
  %11 = mul i64 %10, 8, !dbg !43
  store i64 %11, i64* %3, align 8, !dbg !44
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !45, metadata !DIExpression()), !dbg !48
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !48
  br label %12, !dbg !49

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !50
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !52
  %15 = icmp ne %struct.header* %14, null, !dbg !53
  br i1 %15, label %16, label %37, !dbg !53

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !54, metadata !DIExpression()), !dbg !56
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !57
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !58
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !56
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !59
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !61
  %21 = load i64, i64* %20, align 8, !dbg !61
  %22 = load i64, i64* %3, align 8, !dbg !62
  %23 = icmp uge i64 %21, %22, !dbg !63
  br i1 %23, label %24, label %32, !dbg !64

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !65
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !67
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !67
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !68
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !69
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !70
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !71
  %31 = bitcast %struct.header* %30 to i8*, !dbg !70
  store i8* %31, i8** %2, align 8, !dbg !72
  br label %60, !dbg !72

32:                                               ; preds = %16
  br label %33, !dbg !73

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !74
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !75
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !76
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !77
  br label %12, !dbg !78, !llvm.loop !79

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !82
  %39 = add i64 %38, 16, !dbg !84
  %40 = load i64, i64* %3, align 8, !dbg !85
  %41 = add i64 %39, %40, !dbg !86
  %42 = icmp ugt i64 %41, 8192, !dbg !87
  br i1 %42, label %43, label %44, !dbg !88

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !89
  br label %60, !dbg !89

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !90, metadata !DIExpression()), !dbg !91
  %45 = load i64, i64* @arena_used, align 8, !dbg !92
  %46 = udiv i64 %45, 8, !dbg !93
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !94
  store i64* %47, i64** %6, align 8, !dbg !91
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !95, metadata !DIExpression()), !dbg !96
  %48 = load i64*, i64** %6, align 8, !dbg !97
  %49 = bitcast i64* %48 to %struct.header*, !dbg !98
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !96
  %50 = load i64, i64* %3, align 8, !dbg !99
  %51 = add i64 16, %50, !dbg !100
  %52 = load i64, i64* @arena_used, align 8, !dbg !101
  %53 = add i64 %52, %51, !dbg !101
  store i64 %53, i64* @arena_used, align 8, !dbg !101
  %54 = load i64, i64* %3, align 8, !dbg !102
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !103
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !104
  store i64 %54, i64* %56, align 8, !dbg !105
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !106
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !107
  %59 = bitcast %struct.header* %58 to i8*, !dbg !106
  store i8* %59, i8** %2, align 8, !dbg !108
  br label %60, !dbg !108

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !109
  ret i8* %61, !dbg !109
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !110 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !113, metadata !DIExpression()), !dbg !114
  %4 = load i8*, i8** %2, align 8, !dbg !115
  %5 = icmp ne i8* %4, null, !dbg !115
  br i1 %5, label %7, label %6, !dbg !117

6:                                                ; preds = %1
  br label %16, !dbg !118

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !119, metadata !DIExpression()), !dbg !120
  %8 = load i8*, i8** %2, align 8, !dbg !121
  %9 = ptrtoint i8* %8 to i64, !dbg !122
  %10 = sub i64 %9, 16, !dbg !123
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !124
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !120
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !125
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !126
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !127
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !128
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !129
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !130
  br label %16, !dbg !131

16:                                               ; preds = %7, %6
  ret void, !dbg !131
}

; Function Attrs: naked noinline nounwind optnone
define void @yield() #2 !dbg !132 {
  call void asm sideeffect "[ $$rt\0A[ $$fp\0A[ $$m5\0A[ $$t0\0A[ $$t1\0A[ $$t2\0A[ $$t3\0A[ $$t4\0A[ $$t5\0A[ $$t6\0A[ $$t7\0A[ $$t8\0A[ $$t9\0A[ $$ta\0A[ $$tb\0A[ $$tc\0A[ $$td\0A[ $$te\0A[ $$tf\0A[parked] -> $$k0\0A$$sp -> [parked]\0A$$k0 -> $$sp\0A] $$tf\0A] $$te\0A] $$td\0A] $$tc\0A] $$tb\0A] $$ta\0A] $$t9\0A] $$t8\0A] $$t7\0A] $$t6\0A] $$t5\0A] $$t4\0A] $$t3\0A] $$t2\0A] $$t1\0A] $$t0\0A] $$m5\0A] $$fp\0A] $$rt\0A: $$rt", "~{$1}"() #3, !dbg !135, !srcloc !136
  unreachable, !dbg !137
}

; Function Attrs: noinline nounwind optnone
define void @spawn(void ()* %0, i64* %1, i64 signext %2) #0 !dbg !138 {
  %4 = alloca void ()*, align 8
  %5 = alloca i64*, align 8
  %6 = alloca i64, align 8
  store void ()* %0, void ()** %4, align 8
  call void @llvm.dbg.declare(metadata void ()** %4, metadata !142, metadata !DIExpression()), !dbg !143
  store i64* %1, i64** %5, align 8
  call void @llvm.dbg.declare(metadata i64** %5, metadata !144, metadata !DIExpression()), !dbg !145
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !146, metadata !DIExpression()), !dbg !147
  %7 = load void ()*, void ()** %4, align 8, !dbg !148
  %8 = ptrtoint void ()* %7 to i64, !dbg !149
  %9 = load i64*, i64** %5, align 8, !dbg !150
  %10 = load i64, i64* %6, align 8, !dbg !151
  %11 = sub nsw i64 %10, 1, !dbg !152
  %12 = getelementptr inbounds i64, i64* %9, i64 %11, !dbg !150
  store i64 %8, i64* %12, align 8, !dbg !153
  %13 = load i64*, i64** %5, align 8, !dbg !154
  %14 = load i64, i64* %6, align 8, !dbg !155
  %15 = sub nsw i64 %14, 19, !dbg !156
  %16 = getelementptr inbounds i64, i64* %13, i64 %15, !dbg !154
  %17 = ptrtoint i64* %16 to i64, !dbg !157
  store i64 %17, i64* @parked, align 8, !dbg !158
  ret void, !dbg !159
}

; Function Attrs: noinline nounwind optnone
define void @answer(i64 signext %0) #0 !dbg !160 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !163, metadata !DIExpression()), !dbg !164
  call void @llvm.dbg.declare(metadata i64* %3, metadata !165, metadata !DIExpression()), !dbg !166
  %4 = load i64, i64* %2, align 8, !dbg !167
  %5 = add nsw i64 %4, 1, !dbg !168
  store i64 %5, i64* %3, align 8, !dbg !166
  store i64* %3, i64** @message, align 8, !dbg !169
  call void @yield() #4, !dbg !170
  ret void, !dbg !171
}

; Function Attrs: noinline nounwind optnone
define void @task() #0 !dbg !172 {
  br label %1, !dbg !173

1:                                                ; preds = %1, %0
  %2 = load i64*, i64** @message, align 8, !dbg !174
  %3 = load i64, i64* %2, align 8, !dbg !177
  call void @answer(i64 signext %3) #4, !dbg !178
  br label %1, !dbg !179, !llvm.loop !180
}

; Function Attrs: noinline nounwind optnone
define i64 @ask(i64 signext %0) #0 !dbg !183 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !186, metadata !DIExpression()), !dbg !187
  store i64* %2, i64** @message, align 8, !dbg !188
  call void @yield() #4, !dbg !189
  %3 = load i64*, i64** @message, align 8, !dbg !190
  %4 = load i64, i64* %3, align 8, !dbg !191
  ret i64 %4, !dbg !192
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !193 {
  %1 = alloca i64, align 8
  %2 = call i8* @malloc(i64 zeroext 4096) #4, !dbg !197
  %3 = bitcast i8* %2 to i64*, !dbg !197
  call void @spawn(void ()* @task, i64* %3, i64 signext 512) #4, !dbg !198
  call void @llvm.dbg.declare(metadata i64* %1, metadata !199, metadata !DIExpression()), !dbg !201
  store i64 0, i64* %1, align 8, !dbg !201
  br label %4, !dbg !202

4:                                                ; preds = %10, %0
  %5 = load i64, i64* %1, align 8, !dbg !203
  %6 = icmp slt i64 %5, 3, !dbg !205
  br i1 %6, label %7, label %13, !dbg !206

7:                                                ; preds = %4
  %8 = load i64, i64* %1, align 8, !dbg !207
  %9 = call i64 @ask(i64 signext %8) #4, !dbg !208
  call void @show(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str, i64 0, i64 0), i64 signext %9) #4, !dbg !209
  br label %10, !dbg !209

10:                                               ; preds = %7
  %11 = load i64, i64* %1, align 8, !dbg !210
  %12 = add nsw i64 %11, 1, !dbg !210
  store i64 %12, i64* %1, align 8, !dbg !210
  br label %4, !dbg !211, !llvm.loop !212

13:                                               ; preds = %4
  ret i32 0, !dbg !214
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !215 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !222, metadata !DIExpression()), !dbg !223
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !224, metadata !DIExpression()), !dbg !225
  br label %5, !dbg !226

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !227
  %7 = load i8, i8* %6, align 1, !dbg !228
  %8 = icmp ne i8 %7, 0, !dbg !226
  br i1 %8, label %9, label %14, !dbg !226

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !229
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !229
  store i8* %11, i8** %3, align 8, !dbg !229
  %12 = load i8, i8* %10, align 1, !dbg !230
  %13 = sext i8 %12 to i64, !dbg !230
  call void @put_char(i64 signext %13) #4, !dbg !231
  br label %5, !dbg !226, !llvm.loop !232

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #4, !dbg !234
  %15 = load i64, i64* %4, align 8, !dbg !235
  call void @put_dec(i64 signext %15) #4, !dbg !236
  call void @put_char(i64 signext 10) #4, !dbg !237
  ret void, !dbg !238
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !239 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !240, metadata !DIExpression()), !dbg !241
  %3 = load i64, i64* %2, align 8, !dbg !242
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !243, !srcloc !244
  ret void, !dbg !245
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !246 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !247, metadata !DIExpression()), !dbg !248
  %3 = load i64, i64* %2, align 8, !dbg !249
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !250, !srcloc !251
  ret void, !dbg !252
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { naked noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!28, !29, !30, !31, !32}
!llvm.ident = !{!33}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !14, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "two_tasks.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!14 = !{!15, !20, !0, !22, !25}
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !17, isLocal: false, isDefinition: true)
!17 = !DICompositeType(tag: DW_TAG_array_type, baseType: !13, size: 65536, elements: !18)
!18 = !{!19}
!19 = !DISubrange(count: 1024)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "parked", scope: !2, file: !24, line: 2, type: !13, isLocal: false, isDefinition: true)
!24 = !DIFile(filename: "./tasks.h", directory: ".")
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "message", scope: !2, file: !3, line: 6, type: !27, isLocal: false, isDefinition: true)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!28 = !{i32 7, !"Dwarf Version", i32 4}
!29 = !{i32 2, !"Debug Info Version", i32 3}
!30 = !{i32 1, !"wchar_size", i32 4}
!31 = !{i32 7, !"PIC Level", i32 1}
!32 = !{i32 7, !"frame-pointer", i32 2}
!33 = !{!"Debian clang version 13.0.1-11+b2"}
!34 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !35, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!35 = !DISubroutineType(types: !36)
!36 = !{!37, !11}
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!38 = !DILocalVariable(name: "size", arg: 1, scope: !34, file: !8, line: 11, type: !11)
!39 = !DILocation(line: 11, column: 28, scope: !34)
!40 = !DILocation(line: 13, column: 10, scope: !34)
!41 = !DILocation(line: 13, column: 15, scope: !34)
!42 = !DILocation(line: 13, column: 20, scope: !34)
!43 = !DILocation(line: 13, column: 24, scope: !34)
!44 = !DILocation(line: 13, column: 7, scope: !34)
!45 = !DILocalVariable(name: "link", scope: !46, file: !8, line: 14, type: !47)
!46 = distinct !DILexicalBlock(scope: !34, file: !8, line: 14, column: 2)
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!48 = !DILocation(line: 14, column: 23, scope: !46)
!49 = !DILocation(line: 14, column: 7, scope: !46)
!50 = !DILocation(line: 14, column: 43, scope: !51)
!51 = distinct !DILexicalBlock(scope: !46, file: !8, line: 14, column: 2)
!52 = !DILocation(line: 14, column: 42, scope: !51)
!53 = !DILocation(line: 14, column: 2, scope: !46)
!54 = !DILocalVariable(name: "found", scope: !55, file: !8, line: 15, type: !6)
!55 = distinct !DILexicalBlock(scope: !51, file: !8, line: 14, column: 72)
!56 = !DILocation(line: 15, column: 18, scope: !55)
!57 = !DILocation(line: 15, column: 27, scope: !55)
!58 = !DILocation(line: 15, column: 26, scope: !55)
!59 = !DILocation(line: 16, column: 7, scope: !60)
!60 = distinct !DILexicalBlock(scope: !55, file: !8, line: 16, column: 7)
!61 = !DILocation(line: 16, column: 14, scope: !60)
!62 = !DILocation(line: 16, column: 22, scope: !60)
!63 = !DILocation(line: 16, column: 19, scope: !60)
!64 = !DILocation(line: 16, column: 7, scope: !55)
!65 = !DILocation(line: 17, column: 12, scope: !66)
!66 = distinct !DILexicalBlock(scope: !60, file: !8, line: 16, column: 28)
!67 = !DILocation(line: 17, column: 19, scope: !66)
!68 = !DILocation(line: 17, column: 5, scope: !66)
!69 = !DILocation(line: 17, column: 10, scope: !66)
!70 = !DILocation(line: 18, column: 11, scope: !66)
!71 = !DILocation(line: 18, column: 17, scope: !66)
!72 = !DILocation(line: 18, column: 4, scope: !66)
!73 = !DILocation(line: 20, column: 2, scope: !55)
!74 = !DILocation(line: 14, column: 59, scope: !51)
!75 = !DILocation(line: 14, column: 58, scope: !51)
!76 = !DILocation(line: 14, column: 66, scope: !51)
!77 = !DILocation(line: 14, column: 54, scope: !51)
!78 = !DILocation(line: 14, column: 2, scope: !51)
!79 = distinct !{!79, !53, !80, !81}
!80 = !DILocation(line: 20, column: 2, scope: !46)
!81 = !{!"llvm.loop.mustprogress"}
!82 = !DILocation(line: 21, column: 6, scope: !83)
!83 = distinct !DILexicalBlock(scope: !34, file: !8, line: 21, column: 6)
!84 = !DILocation(line: 21, column: 17, scope: !83)
!85 = !DILocation(line: 21, column: 24, scope: !83)
!86 = !DILocation(line: 21, column: 22, scope: !83)
!87 = !DILocation(line: 21, column: 29, scope: !83)
!88 = !DILocation(line: 21, column: 6, scope: !34)
!89 = !DILocation(line: 22, column: 3, scope: !83)
!90 = !DILocalVariable(name: "start", scope: !34, file: !8, line: 23, type: !27)
!91 = !DILocation(line: 23, column: 8, scope: !34)
!92 = !DILocation(line: 23, column: 23, scope: !34)
!93 = !DILocation(line: 23, column: 34, scope: !34)
!94 = !DILocation(line: 23, column: 17, scope: !34)
!95 = !DILocalVariable(name: "fresh", scope: !34, file: !8, line: 24, type: !6)
!96 = !DILocation(line: 24, column: 17, scope: !34)
!97 = !DILocation(line: 24, column: 43, scope: !34)
!98 = !DILocation(line: 24, column: 25, scope: !34)
!99 = !DILocation(line: 25, column: 21, scope: !34)
!100 = !DILocation(line: 25, column: 19, scope: !34)
!101 = !DILocation(line: 25, column: 13, scope: !34)
!102 = !DILocation(line: 26, column: 16, scope: !34)
!103 = !DILocation(line: 26, column: 2, scope: !34)
!104 = !DILocation(line: 26, column: 9, scope: !34)
!105 = !DILocation(line: 26, column: 14, scope: !34)
!106 = !DILocation(line: 27, column: 9, scope: !34)
!107 = !DILocation(line: 27, column: 15, scope: !34)
!108 = !DILocation(line: 27, column: 2, scope: !34)
!109 = !DILocation(line: 28, column: 1, scope: !34)
!110 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !111, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!111 = !DISubroutineType(types: !112)
!112 = !{null, !37}
!113 = !DILocalVariable(name: "block", arg: 1, scope: !110, file: !8, line: 30, type: !37)
!114 = !DILocation(line: 30, column: 17, scope: !110)
!115 = !DILocation(line: 32, column: 7, scope: !116)
!116 = distinct !DILexicalBlock(scope: !110, file: !8, line: 32, column: 6)
!117 = !DILocation(line: 32, column: 6, scope: !110)
!118 = !DILocation(line: 33, column: 3, scope: !116)
!119 = !DILocalVariable(name: "header", scope: !110, file: !8, line: 34, type: !6)
!120 = !DILocation(line: 34, column: 17, scope: !110)
!121 = !DILocation(line: 34, column: 61, scope: !110)
!122 = !DILocation(line: 34, column: 45, scope: !110)
!123 = !DILocation(line: 34, column: 67, scope: !110)
!124 = !DILocation(line: 34, column: 26, scope: !110)
!125 = !DILocation(line: 35, column: 17, scope: !110)
!126 = !DILocation(line: 35, column: 2, scope: !110)
!127 = !DILocation(line: 35, column: 10, scope: !110)
!128 = !DILocation(line: 35, column: 15, scope: !110)
!129 = !DILocation(line: 36, column: 14, scope: !110)
!130 = !DILocation(line: 36, column: 12, scope: !110)
!131 = !DILocation(line: 37, column: 1, scope: !110)
!132 = distinct !DISubprogram(name: "yield", scope: !24, file: !24, line: 4, type: !133, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!133 = !DISubroutineType(types: !134)
!134 = !{null}
!135 = !DILocation(line: 6, column: 2, scope: !132)
!136 = !{i64 13211, i64 13219, i64 13226, i64 13233, i64 13240, i64 13247, i64 13254, i64 13261, i64 13268, i64 13275, i64 13282, i64 13310, i64 13317, i64 13324, i64 13331, i64 13338, i64 13345, i64 13352, i64 13359, i64 13387, i64 13404, i64 13421, i64 13454, i64 13461, i64 13468, i64 13475, i64 13482, i64 13489, i64 13496, i64 13503, i64 13531, i64 13538, i64 13545, i64 13552, i64 13559, i64 13566, i64 13573, i64 13580, i64 13587, i64 13594, i64 13601, i64 13608}
!137 = !DILocation(line: 11, column: 1, scope: !132)
!138 = distinct !DISubprogram(name: "spawn", scope: !24, file: !24, line: 13, type: !139, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!139 = !DISubroutineType(types: !140)
!140 = !{null, !141, !27, !13}
!141 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !133, size: 64)
!142 = !DILocalVariable(name: "task", arg: 1, scope: !138, file: !24, line: 13, type: !141)
!143 = !DILocation(line: 13, column: 19, scope: !138)
!144 = !DILocalVariable(name: "stack", arg: 2, scope: !138, file: !24, line: 13, type: !27)
!145 = !DILocation(line: 13, column: 38, scope: !138)
!146 = !DILocalVariable(name: "words", arg: 3, scope: !138, file: !24, line: 13, type: !13)
!147 = !DILocation(line: 13, column: 50, scope: !138)
!148 = !DILocation(line: 15, column: 28, scope: !138)
!149 = !DILocation(line: 15, column: 21, scope: !138)
!150 = !DILocation(line: 15, column: 2, scope: !138)
!151 = !DILocation(line: 15, column: 8, scope: !138)
!152 = !DILocation(line: 15, column: 14, scope: !138)
!153 = !DILocation(line: 15, column: 19, scope: !138)
!154 = !DILocation(line: 16, column: 19, scope: !138)
!155 = !DILocation(line: 16, column: 25, scope: !138)
!156 = !DILocation(line: 16, column: 31, scope: !138)
!157 = !DILocation(line: 16, column: 11, scope: !138)
!158 = !DILocation(line: 16, column: 9, scope: !138)
!159 = !DILocation(line: 17, column: 1, scope: !138)
!160 = distinct !DISubprogram(name: "answer", scope: !3, file: !3, line: 8, type: !161, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!161 = !DISubroutineType(types: !162)
!162 = !{null, !13}
!163 = !DILocalVariable(name: "value", arg: 1, scope: !160, file: !3, line: 8, type: !13)
!164 = !DILocation(line: 8, column: 18, scope: !160)
!165 = !DILocalVariable(name: "reply", scope: !160, file: !3, line: 10, type: !13)
!166 = !DILocation(line: 10, column: 7, scope: !160)
!167 = !DILocation(line: 10, column: 15, scope: !160)
!168 = !DILocation(line: 10, column: 21, scope: !160)
!169 = !DILocation(line: 11, column: 10, scope: !160)
!170 = !DILocation(line: 12, column: 2, scope: !160)
!171 = !DILocation(line: 13, column: 1, scope: !160)
!172 = distinct !DISubprogram(name: "task", scope: !3, file: !3, line: 15, type: !133, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!173 = !DILocation(line: 17, column: 2, scope: !172)
!174 = !DILocation(line: 18, column: 11, scope: !175)
!175 = distinct !DILexicalBlock(scope: !176, file: !3, line: 17, column: 2)
!176 = distinct !DILexicalBlock(scope: !172, file: !3, line: 17, column: 2)
!177 = !DILocation(line: 18, column: 10, scope: !175)
!178 = !DILocation(line: 18, column: 3, scope: !175)
!179 = !DILocation(line: 17, column: 2, scope: !175)
!180 = distinct !{!180, !181, !182}
!181 = !DILocation(line: 17, column: 2, scope: !176)
!182 = !DILocation(line: 18, column: 18, scope: !176)
!183 = distinct !DISubprogram(name: "ask", scope: !3, file: !3, line: 21, type: !184, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!184 = !DISubroutineType(types: !185)
!185 = !{!13, !13}
!186 = !DILocalVariable(name: "value", arg: 1, scope: !183, file: !3, line: 21, type: !13)
!187 = !DILocation(line: 21, column: 15, scope: !183)
!188 = !DILocation(line: 23, column: 10, scope: !183)
!189 = !DILocation(line: 24, column: 2, scope: !183)
!190 = !DILocation(line: 25, column: 10, scope: !183)
!191 = !DILocation(line: 25, column: 9, scope: !183)
!192 = !DILocation(line: 25, column: 2, scope: !183)
!193 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 28, type: !194, scopeLine: 29, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!194 = !DISubroutineType(types: !195)
!195 = !{!196}
!196 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!197 = !DILocation(line: 30, column: 14, scope: !193)
!198 = !DILocation(line: 30, column: 2, scope: !193)
!199 = !DILocalVariable(name: "i", scope: !200, file: !3, line: 31, type: !13)
!200 = distinct !DILexicalBlock(scope: !193, file: !3, line: 31, column: 2)
!201 = !DILocation(line: 31, column: 12, scope: !200)
!202 = !DILocation(line: 31, column: 7, scope: !200)
!203 = !DILocation(line: 31, column: 19, scope: !204)
!204 = distinct !DILexicalBlock(scope: !200, file: !3, line: 31, column: 2)
!205 = !DILocation(line: 31, column: 21, scope: !204)
!206 = !DILocation(line: 31, column: 2, scope: !200)
!207 = !DILocation(line: 32, column: 21, scope: !204)
!208 = !DILocation(line: 32, column: 17, scope: !204)
!209 = !DILocation(line: 32, column: 3, scope: !204)
!210 = !DILocation(line: 31, column: 27, scope: !204)
!211 = !DILocation(line: 31, column: 2, scope: !204)
!212 = distinct !{!212, !206, !213, !81}
!213 = !DILocation(line: 32, column: 23, scope: !200)
!214 = !DILocation(line: 33, column: 2, scope: !193)
!215 = distinct !DISubprogram(name: "show", scope: !216, file: !216, line: 5, type: !217, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!216 = !DIFile(filename: "./out.h", directory: ".")
!217 = !DISubroutineType(types: !218)
!218 = !{null, !219, !13}
!219 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !220, size: 64)
!220 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !221)
!221 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!222 = !DILocalVariable(name: "label", arg: 1, scope: !215, file: !216, line: 5, type: !219)
!223 = !DILocation(line: 5, column: 30, scope: !215)
!224 = !DILocalVariable(name: "v", arg: 2, scope: !215, file: !216, line: 5, type: !13)
!225 = !DILocation(line: 5, column: 42, scope: !215)
!226 = !DILocation(line: 7, column: 2, scope: !215)
!227 = !DILocation(line: 7, column: 10, scope: !215)
!228 = !DILocation(line: 7, column: 9, scope: !215)
!229 = !DILocation(line: 8, column: 18, scope: !215)
!230 = !DILocation(line: 8, column: 12, scope: !215)
!231 = !DILocation(line: 8, column: 3, scope: !215)
!232 = distinct !{!232, !226, !233, !81}
!233 = !DILocation(line: 8, column: 20, scope: !215)
!234 = !DILocation(line: 9, column: 2, scope: !215)
!235 = !DILocation(line: 10, column: 10, scope: !215)
!236 = !DILocation(line: 10, column: 2, scope: !215)
!237 = !DILocation(line: 11, column: 2, scope: !215)
!238 = !DILocation(line: 12, column: 1, scope: !215)
!239 = distinct !DISubprogram(name: "put_char", scope: !216, file: !216, line: 2, type: !161, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!240 = !DILocalVariable(name: "c", arg: 1, scope: !239, file: !216, line: 2, type: !13)
!241 = !DILocation(line: 2, column: 27, scope: !239)
!242 = !DILocation(line: 2, column: 67, scope: !239)
!243 = !DILocation(line: 2, column: 32, scope: !239)
!244 = !{i64 11981}
!245 = !DILocation(line: 2, column: 72, scope: !239)
!246 = distinct !DISubprogram(name: "put_dec", scope: !216, file: !216, line: 3, type: !161, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!247 = !DILocalVariable(name: "v", arg: 1, scope: !246, file: !216, line: 3, type: !13)
!248 = !DILocation(line: 3, column: 26, scope: !246)
!249 = !DILocation(line: 3, column: 66, scope: !246)
!250 = !DILocation(line: 3, column: 31, scope: !246)
!251 = !{i64 12053}
!252 = !DILocation(line: 3, column: 71, scope: !246)
